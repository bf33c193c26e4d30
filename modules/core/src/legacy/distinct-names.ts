import { fold } from '../text/fold';
import type { OldRow } from './old-row';

/** Our names must differ in more than accents and punctuation. An old one that doesn't is kept, with a number. */
export class DistinctNames {
  private readonly taken = new Set<string>();

  take(row: OldRow, wanted: string): { name: string; nameKey: string } {
    const base = wanted.trim() || '(no name)';
    let name = base;
    for (let count = 2; this.taken.has(fold(name)); count++) name = `${base} (${count})`;
    if (name !== wanted.trim())
      row.note(`"${wanted}" is blank or reads like another, so it is now "${name}"`);
    this.taken.add(fold(name));
    return { name, nameKey: fold(name) };
  }
}
