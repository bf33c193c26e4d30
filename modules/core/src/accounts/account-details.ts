import type { Values } from '#mvc';
import type { Description } from '../history/changes';
import type { Lists } from '../records/catalog';

/** All that the forms can say of an account and its person. */
export interface AccountDetails {
  readonly firstName: string;
  readonly middleName: string;
  readonly lastName: string;
  readonly email: string;
  readonly officePhone: string;
  readonly mobilePhone: string;
  readonly hatId: number;
  readonly judgeIds: readonly number[];
  readonly role: string;
  /** Or '', to sign in by address alone. */
  readonly username: string;
}

export function describeAccount(details: AccountDetails, { hats, judges }: Lists): Description {
  return {
    'First name': details.firstName,
    'Middle name': details.middleName,
    'Last name': details.lastName,
    'E-mail address': details.email,
    'Office phone': details.officePhone,
    'Mobile phone': details.mobilePhone,
    Hat: hats.get(details.hatId).name,
    Judges: details.judgeIds.map((id) => judges.get(id).name).sort(),
    Role: details.role,
    Username: details.username,
  };
}

export function accountValues({ hatId, judgeIds, ...texts }: AccountDetails): Values {
  return { ...texts, hat: String(hatId), judges: judgeIds.map(String) };
}
