import {
  endLinksToOldAddress,
  type FieldErrors,
  fold,
  fullName,
  identityKey,
  type Lists,
  Person,
  type PersonName,
  type UnitOfWork,
  type Warning,
  withPersonKeys,
} from '#core';
import { mayHaveAccount } from '../../accounts/account-hats';
import { domainWarnings } from '../../accounts/domain-warnings';
import { areNear } from '../near-names';
import type { OtherPerson } from '../peers';
import { type Properties, property } from '../property';
import { type Change, type Stored, warningsOf } from '../record-kind';

/** What interpreters, judges and other people have in common. */
export type PersonDetails = Pick<
  Person,
  'lastName' | 'firstName' | 'middleName' | 'email' | 'officePhone' | 'mobilePhone' | 'active'
>;

export const PERSON_PROPERTIES: Properties<Omit<PersonDetails, 'active'>> = {
  lastName: property.required(
    property.text('Last name', 100, { width: 4 }),
    'Enter the last name, or the only name',
  ),
  firstName: property.text('First name', 100, { width: 4 }),
  middleName: property.text('Middle name', 100, { width: 4 }),
  email: property.email('E-mail', { width: 6 }),
  mobilePhone: property.phone('Mobile phone', { width: 3 }),
  officePhone: property.phone('Office phone', { width: 3 }),
};

/** For a query on `people p`. */
export const PERSON_COLUMNS = `p.id AS personId, (SELECT MIN(u.id) FROM users u WHERE u.person_id = p.id) AS accountId,
  p.first_name AS firstName, p.middle_name AS middleName, p.email, p.office_phone AS officePhone,
  p.mobile_phone AS mobilePhone`;

/** For a query on `people p JOIN hats h`. An account can give someone the hat before the office has filled in the rest. */
export const IS_INTERPRETER = `(h.kind IN ('staff interpreter', 'contract interpreter')
  OR EXISTS (SELECT 1 FROM interpreters x WHERE x.id = p.id))`;

export type PersonRow<Details> = Details & Omit<Stored<Details>, 'details'>;

/** The database gives a flag as 0 or 1. */
export function storedFrom<Details>(row: PersonRow<Details>, ...flags: (keyof Details)[]): Stored<Details> {
  const { id, version, personId, accountId, ...details } = row;
  const booleans = Object.fromEntries(flags.map((name) => [name, Boolean(row[name])]));
  return { id, version, personId, accountId, details: { ...details, ...booleans } as Details };
}

/** Whoever could change these here could take over an account above their own. */
export function accountLocks({ accountId }: Stored<unknown>): FieldErrors {
  const onAccount = (what: string): string | false =>
    Boolean(accountId) && `This person has an account, so ${what} is changed on the account’s page`;
  return { email: onAccount('the e-mail address'), hatId: onAccount('the hat'), active: onAccount('this') };
}

/** False for a record that is no person. */
export function canBeInvited({ personId, accountId, details }: Stored<unknown>, { hats }: Lists): boolean {
  const { hatId, active } = details as Partial<Person>;
  const hat = hats.find(hatId);
  return Boolean(personId && !accountId && active && hat && mayHaveAccount(hat));
}

export async function personErrors(change: Change<PersonDetails>): Promise<FieldErrors> {
  const { details, before, peers } = change;
  if (!details.email || !details.active || !change.changes('email', 'active')) return {};
  const other = (await peers.activeWithEmail(identityKey(details.email))).find(
    ({ id }) => id !== before?.personId,
  );
  return { email: other && `${introduced(other)} already has this e-mail address. Enter another` };
}

/** Two people may share a name, so a likeness is only pointed out. */
export async function namesakes(change: Change<PersonDetails>): Promise<Warning[]> {
  const { details, before, peers } = change;
  if (!change.changes('lastName', 'firstName')) return [];
  const given = fold(details.firstName);
  const others = (await peers.withNameStart(nameStartOf(details))).filter(
    ({ id }) => id !== before?.personId,
  );
  const isAlike = (other: string): boolean =>
    other.startsWith(given) || given.startsWith(other) || areNear(other, given);
  const alike = others.filter(({ firstName }) => isAlike(fold(firstName))).slice(0, 3);
  return warningsOf(
    ...alike.map((other) => `${introduced(other)} is already on record. Is this the same person?`),
  );
}

/** For someone who belongs to the court. */
export async function outsideDomains({
  details,
  settings,
  changes,
}: Change<PersonDetails>): Promise<Warning[]> {
  return changes('email') ? domainWarnings(details.email, settings) : [];
}

/** "roe,j". */
export function nameStartOf({ lastName, firstName }: PersonName): string {
  return `${fold(lastName)},${[...fold(firstName)][0] ?? ''}`;
}

type WithHat = PersonDetails & { hatId?: number };

/** Returns their ids. */
export function addPeople(work: UnitOfWork, people: readonly WithHat[]): Promise<number[]> {
  return work.insertAllForIds(
    Person,
    people.map((details) => ({ ...columnsOf(details), active: details.active })),
  );
}

export async function updatePerson(
  work: UnitOfWork,
  details: WithHat,
  before: Stored<PersonDetails>,
): Promise<void> {
  const person = { id: before.personId ?? 0, version: before.version };
  const row = columnsOf(details);
  await work.update(Person, person, before.accountId ? row : { ...row, active: details.active });
  if (details.email !== before.details.email)
    await endLinksToOldAddress(work, person.id, identityKey(details.email));
}

function columnsOf({
  lastName,
  firstName,
  middleName,
  email,
  officePhone,
  mobilePhone,
  hatId,
}: WithHat): Partial<Person> {
  return withPersonKeys({ lastName, firstName, middleName, email, officePhone, mobilePhone, hatId });
}

function introduced(other: OtherPerson): string {
  return `${fullName(other)} (${other.hat}${other.active ? '' : ', inactive'})`;
}
