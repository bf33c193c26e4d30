import type { Book, ImportKind } from '../kinds';
import { EXTRA_FIELDS } from './headings';
import { headingKey, type Target } from './mapping';

export function targetsOf(kind: ImportKind, book: Book): Target[] {
  const own = book.entries.map(([name, { label }]) => [name, label] as const);
  const extra = Object.entries(EXTRA_FIELDS).filter(([name]) => name in kind.headings);
  return [...extra.slice(0, Number(kind.isPerson)), ...own, ...extra.slice(Number(kind.isPerson))].map(
    ([name, label]) => ({
      name,
      label,
      keys: [label, ...(kind.headings[name]?.split(',') ?? [])].map(headingKey),
    }),
  );
}
