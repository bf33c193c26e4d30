import type { Stored } from '../../records/record-kind';
import type { Details } from '../kinds';
import type { Cells } from './cells';

/** A record that is stored, or that an earlier row has added. */
export interface Known {
  stored: Stored<Details>;
  /** The rows that have been about it, by the label of each field that they gave. */
  readonly givenIn: Map<string, number>;
}

export interface Match {
  /** Undefined for a new record. */
  readonly known: Known | undefined;
  /** The row, with its name in the record's own fields. */
  readonly cells: Cells;
}

/** Finds the record that a row is about. It throws `InvalidInput` where that can't be told. */
export interface Matcher {
  match(cells: Cells): Match;
  /** Sees each row of the file before any is matched. */
  foresee?(cells: Cells): void;
  /** Takes note of a record that is new, or has changed. */
  remember(known: Known): void;
}

export function textOf({ stored }: Known, name: string): string {
  const value = stored.details[name];
  return typeof value === 'string' ? value : '';
}

export class Index<Item = Known> {
  private readonly byKey = new Map<string, Set<Item>>();

  add(key: string, item: Item): void {
    this.byKey.set(key, (this.byKey.get(key) ?? new Set<Item>()).add(item));
  }

  remove(key: string, item: Item): void {
    this.byKey.get(key)?.delete(item);
  }

  get(key: string, limit = Infinity): Item[] {
    const items: Item[] = [];
    for (const item of this.byKey.get(key) ?? []) if (items.push(item) === limit) break;
    return items;
  }
}
