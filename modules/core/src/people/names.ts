import { fold } from '../text/fold';
import { normalized } from '../text/normalize';

export interface PersonName {
  readonly firstName: string;
  readonly lastName: string;
}

export function fullName({ firstName, lastName }: PersonName): string {
  return firstName ? `${firstName} ${lastName}` : lastName;
}

export function listName({ firstName, lastName }: PersonName): string {
  return firstName ? `${lastName}, ${firstName}` : lastName;
}

/** A person's values, with the keys that must be stored beside them. */
export function withPersonKeys<T extends PersonName & { email: string }>(
  person: T,
): T & { nameKey: string; emailKey: string } {
  return {
    ...person,
    nameKey: `${fold(person.lastName)},${fold(person.firstName)}`,
    emailKey: identityKey(person.email),
  };
}

/** How usernames and e-mail addresses are compared. */
export function identityKey(text: string): string {
  return normalized(text).trim().toLowerCase();
}
