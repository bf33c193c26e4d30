import { Hat, type Lists, Person } from '#core';
import { ACTIVE, property } from '../property';
import type { RecordKind, Stored } from '../record-kind';
import { type DetailsOf, lookupKind, NAME } from './lookup-kind';

const KINDS = [
  ['other', 'outside the office'],
  ['office staff', 'office staff'],
  ['staff interpreter', 'staff interpreter'],
  ['contract interpreter', 'contract interpreter'],
  ['judge', 'judge'],
] as const;

const PERSON_RULES = [
  ['required', 'always'],
  ['optional', 'if known'],
  ['none', 'never'],
] as const;

const rows = lookupKind({
  Entity: Hat,
  table: 'hats',
  listed: (lists) => lists.hats,
  name: 'hats',
  path: '/admin/hats',
  noun: 'hat',
  title: 'Hats',
  about: 'The capacities in which people act, such as law clerk or defense attorney.',
  columns: ['kind', 'personRule', 'mayRequest', 'worksInChambers'],
  tallies: { People: 'SELECT hat_id AS id, COUNT(*) AS count FROM people GROUP BY hat_id' },
  properties: () => ({
    name: NAME,
    kind: property.required(
      property.oneOf('Kind', KINDS, { width: 6, blank: false }),
      'Choose a kind',
      'other',
    ),
    personRule: property.required(
      property.oneOf('Events name the person who asked', PERSON_RULES, { width: 6, blank: false }),
      'Choose whether events name the person',
      'optional',
    ),
    mayRequest: property.flag('May request online', { hint: 'Its people may have a submitter’s account.' }),
    worksInChambers: property.flag('Works in chambers', { hint: 'Its people work for particular judges.' }),
    active: ACTIVE,
  }),

  async locks(stored, { database, lists }) {
    const isWorn = await database.reader.existsBy(Person, { hatId: stored.id });
    if (isWorn) return { kind: 'People wear this hat, so its kind stays as it is' };
    return { kind: isIndispensable(stored, lists) && 'The office needs one hat of this kind' };
  },

  async errors({ details, before, changes, database }) {
    if (details.personRule !== 'none' || !changes('personRule', 'kind', 'mayRequest')) return {};
    const isWorn = before && (await database.reader.existsBy(Person, { hatId: before.id }));
    const hasPeople = isWorn || details.mayRequest || details.kind !== 'other';
    return { personRule: hasPeople && 'This hat is for people to wear. Choose “always” or “if known”' };
  },
});

export const hats: RecordKind<DetailsOf<Hat>> = {
  ...rows,
  usedBy: async (stored, context) => [
    ...(await rows.usedBy(stored, context)),
    ...(isIndispensable(stored, context.lists) ? ['the forms that need a hat of its kind'] : []),
  ],
};

/** A new judge, interpreter or office account needs a hat of its kind. */
function isIndispensable({ id, details: { kind } }: Stored<DetailsOf<Hat>>, { hats }: Lists): boolean {
  return kind !== 'other' && !hats.all.some((other) => other.kind === kind && other.id !== id);
}
