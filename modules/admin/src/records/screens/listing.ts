import { fold } from '#core';
import type { Values } from '#mvc';
import type { RecordBook } from '../record-book';
import type { Stored } from '../record-kind';

export interface Listing<Details> {
  /** The filters that are set. */
  readonly query: Readonly<Record<string, string>>;
  readonly records: readonly Stored<Details>[];
  /** How many more would match if inactive records were listed. */
  readonly inactive: number;
}

/** The records that a list's query asks for: the active ones, unless `active` is "no" or "all". */
export async function listingOf<Details>(
  book: RecordBook<Details>,
  values: Values,
): Promise<Listing<Details>> {
  const filters = book.kind.filters?.(book.context) ?? [];
  const query = Object.fromEntries(
    ['name', ...filters.map(({ name }) => name), 'active']
      .map((name) => [name, [values[name] ?? ''].flat()[0]?.trim() ?? ''] as const)
      .filter(([, value]) => value !== ''),
  );
  const words = fold(query.name ?? '')
    .split(' ')
    .filter(Boolean);
  const hasWords = (details: Details): boolean => {
    const text = fold(`${book.nameOf(details)} ${(details as { email?: string }).email ?? ''}`);
    return words.every((word) => text.includes(word));
  };
  const matching = (await book.all()).filter(
    ({ details }) =>
      filters.every(
        (filter) => !query[filter.name] || filter.passes(details, query[filter.name] ?? '', query),
      ) &&
      (words.length === 0 || hasWords(details)),
  );
  const records = matching.filter(
    (stored) => query.active === 'all' || isActive(stored) === (query.active !== 'no'),
  );
  return { query, records, inactive: query.active === 'no' ? 0 : matching.length - records.length };
}

export function isActive({ details }: Stored<unknown>): boolean {
  return (details as { active?: boolean }).active ?? true;
}
