import { phoneUrl } from '#core';
import type { Property } from '../property';
import type { RecordBook } from '../record-book';
import type { Remark, Stored } from '../record-kind';
import { isActive } from './listing';

interface Fact {
  readonly label: string;
  readonly text: string;
  readonly href: string | undefined;
  readonly remark: Remark | undefined;
}

export interface Presented {
  readonly id: number;
  readonly name: string;
  readonly active: boolean;
  readonly remark: Remark | undefined;
  readonly facts: readonly Fact[];
}

/** A record in words, with these of its properties. */
export function presented<Details>(
  book: RecordBook<Details>,
  stored: Stored<Details>,
  names: readonly string[],
): Presented {
  const { id, details } = stored;
  const { name: remark, ...remarks } = book.kind.remarks?.(details, book.context) ?? {};
  const facts = names.map((name) => {
    const property = book.properties[name as keyof Details] as Property<unknown>;
    const text = [property.shown(details[name as keyof Details])].flat().join('; ');
    return { label: property.label, text, href: linkTo(text, property.control.type), remark: remarks[name] };
  });
  return { id, name: book.nameOf(details), active: isActive(stored), remark, facts };
}

function linkTo(text: string, type: string | undefined): string | undefined {
  if (text && type === 'email') return `mailto:${encodeURIComponent(text).replace('%40', '@')}`;
  return text && type === 'tel' ? phoneUrl(text) : undefined;
}

const USES: Readonly<Record<string, string>> = {
  assignments: 'events',
  bans: 'a ban on an interpreter',
  chambers_members: 'people in chambers',
  interpreter_languages: 'interpreters',
  users: 'an account',
  vault_entries: 'the vault (remove the private details first)',
};

/** "events and an account", from the tables that refer to a record. */
export function usesInWords(tables: readonly string[]): string {
  return new Intl.ListFormat('en-US').format(
    new Set(tables.map((table) => USES[table] ?? table.replaceAll('_', ' '))),
  );
}
