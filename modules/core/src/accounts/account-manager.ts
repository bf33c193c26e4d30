import { injectable } from '#mvc';
import { Passwords } from '../authentication/passwords';
import { Database } from '../database/database';
import { InvalidInput } from '../forms/form';
import { changesBetween } from '../history/changes';
import type { Actor } from '../history/history-entry';
import { Person } from '../people/entities';
import { fullName, identityKey, type PersonName, withPersonKeys } from '../people/names';
import { SessionStore } from '../sessions/session-store';
import { Accounts } from './accounts';
import { User } from './user';

export interface NewAccount extends PersonName {
  readonly username: string;
  readonly email: string;
  readonly password: string;
  readonly role: string;
  readonly hatId: number;
}

/** Changes accounts. */
@injectable()
export class AccountManager {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly passwords: Passwords,
    private readonly sessions: SessionStore,
  ) {}

  /** The account belongs to the active person with that address, or else to a new person. */
  async create(actor: Actor, { username, password, role, ...person }: NewAccount): Promise<number> {
    const passwordHash = await this.passwords.hash(password);
    return this.database.write(actor, async (work) => {
      const taken = {
        username: (await this.accounts.findByIdentity(username)) && 'Another account has this username',
        email:
          (await this.accounts.findByIdentity(person.email)) && 'Another account has this e-mail address',
      };
      if (taken.username ?? taken.email) throw new InvalidInput(taken);

      const known = await this.database.reader.findOneBy(Person, {
        emailKey: identityKey(person.email),
        active: true,
      });
      const subjectId = await work.insert(User, {
        personId: known?.id ?? (await work.insert(Person, withPersonKeys(person))),
        role,
        username,
        usernameKey: identityKey(username),
        passwordHash,
        createdAt: work.now,
        verifiedAt: work.now,
      });
      const changes = changesBetween({}, { Name: fullName(known ?? person), Username: username, Role: role });
      await work.record({ channel: 'security', subject: 'user', subjectId, action: 'created', changes });
      return subjectId;
    });
  }

  /** Signs the user out everywhere. A locked account stays locked. */
  async setPassword(actor: Actor, id: number, password: string): Promise<void> {
    const passwordHash = await this.passwords.hash(password);
    await this.database.write(actor, async (work) => {
      await work.updateWhere(User, { id }, { passwordHash });
      await this.sessions.endAllOf(id);
      await work.record({ channel: 'security', subject: 'user', subjectId: id, action: 'password changed' });
    });
  }

  /** Returns whether it had been locked. */
  unlock(actor: Actor, id: number): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      if (!(await this.accounts.find(id))?.lockedAt) return false;
      await work.updateWhere(User, { id }, { lockedAt: null, failedLogins: 0 });
      await work.record({ channel: 'security', subject: 'user', subjectId: id, action: 'unlocked' });
      return true;
    });
  }
}
