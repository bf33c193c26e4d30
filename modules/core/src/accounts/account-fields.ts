import { type Field, field } from '../forms/fields';
import type { ListedJudge } from '../people/judges';
import type { Lists } from '../records/catalog';
import type { Hat } from '../records/entities';

const MAX_JUDGES = 100;

export const accountFields = {
  firstName: field.text(100),
  lastName: field.required(field.text(100), 'Enter a last name'),
  email: field.required(field.email(), 'Enter an e-mail address'),
  username: field
    .required(field.text(50), 'Enter a username')
    .refine((username) => !/\s/.test(username), 'Enter a username without spaces'),
};

/** What people say of themselves, and the office of them. */
export const personalFields = {
  firstName: accountFields.firstName,
  middleName: field.text(100),
  lastName: accountFields.lastName,
  email: accountFields.email,
  officePhone: field.phone(),
  mobilePhone: field.phone(),
};

/** A generic judge, such as the duty magistrate, has no chambers. */
export function judgesWithChambers({ judges }: Lists, inUse: readonly number[] = []): ListedJudge[] {
  return judges.offered(...inUse).filter(({ id, personId }) => personId !== null || inUse.includes(id));
}

export function judgesField(offered: readonly ListedJudge[]): Field<number[]> {
  return field.several(field.record(offered), MAX_JUDGES).transform((judges) => judges.map(({ id }) => id));
}

export function judgesProblem(hat: Hat | undefined, judgeIds: readonly number[] | undefined): string | false {
  return hat?.worksInChambers === true && judgeIds?.length === 0 && 'Choose at least one judge';
}
