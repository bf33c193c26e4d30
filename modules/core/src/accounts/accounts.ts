import { In } from 'typeorm';
import { type Identity, injectable, NotFound } from '#mvc';
import { Database } from '../database/database';
import { Person } from '../people/entities';
import { fullName, identityKey, type PersonName } from '../people/names';
import { User } from './user';

export type Account = User & { readonly person: Person };

type KnownIdentity = Identity & { readonly hasSecondFactor: boolean };

/** Reads accounts. */
@injectable()
export class Accounts {
  /** Who a session's user is now. A disabled account is nobody. */
  readonly identityOf: (id: number) => Promise<KnownIdentity | undefined>;

  constructor(private readonly database: Database) {
    this.identityOf = database.cachedBy(1000, (id: number) => this.readIdentity(id), [
      'users',
      'people',
      'second_factors',
    ]);
  }

  any(): Promise<boolean> {
    return this.database.reader.exists(User);
  }

  async find(id: number): Promise<Account | undefined> {
    return (await this.withPeople(await this.database.reader.findBy(User, { id })))[0];
  }

  async get(id: number): Promise<Account> {
    const account = await this.find(id);
    if (!account) throw new NotFound();
    return account;
  }

  async idOfPerson(personId: number): Promise<number | undefined> {
    return (await this.database.reader.findOneBy(User, { personId }))?.id;
  }

  async all(): Promise<Account[]> {
    const accounts = await this.withPeople(await this.database.reader.find(User));
    return accounts.sort((a, b) => a.person.nameKey.localeCompare(b.person.nameKey));
  }

  /** By username or e-mail address, in any letter case. Where old records share an address, an enabled one wins. */
  async findByIdentity(identity: string): Promise<Account | undefined> {
    const key = identityKey(identity);
    if (key === '') return undefined;
    const [match] = await this.database.select<{ id: number }>(
      `SELECT id, 0 AS preference FROM users WHERE username_key = ?
       UNION ALL
       SELECT u.id, CASE WHEN u.disabled_at IS NULL THEN 1 ELSE 2 END
       FROM people p JOIN users u ON u.person_id = p.id WHERE p.email_key = ?
       ORDER BY preference, id LIMIT 1`,
      [key, key],
    );
    return match && this.find(match.id);
  }

  /** Whether any account but this one goes by that username or address. */
  async isTaken(identity: string, ownId = 0): Promise<boolean> {
    const key = identityKey(identity);
    const others = await this.database.select(
      `SELECT 1 FROM users u JOIN people p ON p.id = u.person_id
       WHERE u.id <> ? AND (u.username_key = ? OR p.email_key = ?)`,
      [ownId, key, key],
    );
    return key !== '' && others.length > 0;
  }

  /** The active people on file under this address who have no account. */
  async peopleWithoutAccount(email: string): Promise<Person[]> {
    const { reader } = this.database;
    const people = await reader.findBy(Person, { emailKey: identityKey(email), active: true });
    const users = await reader.findBy(User, { personId: In(people.map(({ id }) => id)) });
    return people.filter(({ id }) => !users.some(({ personId }) => personId === id));
  }

  private async readIdentity(id: number): Promise<KnownIdentity | undefined> {
    const [row] = await this.database.select<PersonName & { role: string; factor: number | null }>(
      `SELECT u.role, p.first_name AS firstName, p.last_name AS lastName, f.user_id AS factor
       FROM users u JOIN people p ON p.id = u.person_id LEFT JOIN second_factors f ON f.user_id = u.id
       WHERE u.id = ? AND u.disabled_at IS NULL`,
      [id],
    );
    return row && { id, role: row.role, name: fullName(row), hasSecondFactor: row.factor !== null };
  }

  async namesOf(userIds: readonly (number | null)[]): Promise<(userId: number | null) => string> {
    const users = await this.database.reader.findBy(User, {
      id: In([...new Set(userIds)].filter((id) => id !== null)),
    });
    const names = new Map((await this.withPeople(users)).map(({ id, person }) => [id, fullName(person)]));
    return (userId) => (userId === null ? 'the system' : (names.get(userId) ?? 'a deleted account'));
  }

  private async withPeople(users: readonly User[]): Promise<Account[]> {
    const people = await this.database.reader.findBy(Person, {
      id: In(users.map(({ personId }) => personId)),
    });
    const byId = new Map(people.map((person) => [person.id, person]));
    return users.flatMap((user) => {
      const person = byId.get(user.personId);
      return person ? { ...user, person } : [];
    });
  }
}
