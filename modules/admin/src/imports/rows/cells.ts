import type { Mapping } from '../columns/mapping';
import type { SheetRow } from '../files/sheet';
import { bareAddress, meansNothing } from '../values/plain-values';

/** A row's text by target. Empty cells are left out, so that they can erase nothing. */
export type Cells = Readonly<Record<string, string | undefined>>;

/** Na and Null are names, and "none" is a comment. */
const TAKEN_AS_WRITTEN = ['name', 'fullName', 'lastName', 'firstName', 'comments'];

export function cellsOf(row: SheetRow, mapping: Mapping): Cells {
  const cells: Record<string, string> = {};
  for (const [column, target] of mapping.entries()) {
    const text = row.cells[column];
    if (!target || !text) continue;
    const isName =
      TAKEN_AS_WRITTEN.includes(target) || (target === 'middleName' && /^\p{Lu}\p{Ll}+$/u.test(text));
    if (meansNothing(text) && !isName) continue;
    cells[target] = cells[target]
      ? `${cells[target]}; ${text}`
      : target === 'email'
        ? bareAddress(text)
        : text;
  }
  return cells;
}

/** The line with which a report ends, such as "Total: 25". */
export function isTotal({ cells }: SheetRow): boolean {
  const [first = '', ...others] = cells.filter(Boolean);
  return /^(grand |sub)?totals?\b[\s:\d]*$/i.test(first) && others.every((cell) => /^[\d.,\s]+$/.test(cell));
}
