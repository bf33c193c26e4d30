import { injectable } from '#mvc';
import { Passwords } from '../authentication/passwords';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import { InvalidInput } from '../forms/form';
import { changesBetween } from '../history/changes';
import type { Actor } from '../history/history-entry';
import { Person } from '../people/entities';
import { fullName, identityKey, type PersonName, withPersonKeys } from '../people/names';
import { SessionStore } from '../sessions/session-store';
import { AccountLinks } from './account-links';
import { AccountMail } from './account-mail';
import { type Account, Accounts } from './accounts';
import { aboutUser, User } from './user';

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
    private readonly links: AccountLinks,
    private readonly mail: AccountMail,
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
      await work.record({ ...aboutUser(subjectId, 'created'), changes });
      return subjectId;
    });
  }

  /** Signs the user out everywhere. A locked account stays locked. */
  async setPassword(actor: Actor, id: number, password: string): Promise<void> {
    const passwordHash = await this.passwords.hash(password);
    await this.database.write(actor, async (work) =>
      this.storePassword(work, await this.accounts.get(id), passwordHash),
    );
  }

  /** Every change of password comes here. A first one, by link or from the command line, also verifies the account. */
  async storePassword(work: UnitOfWork, account: Account, passwordHash: string): Promise<void> {
    const { id, verifiedAt } = account;
    await work.updateWhere(
      User,
      { id },
      { passwordHash, failedLogins: 0, verifiedAt: verifiedAt ?? work.now },
    );
    await this.sessions.endAllOf(id);
    await this.links.revokeAll(work, id);
    await work.record(aboutUser(id, verifiedAt ? 'password changed' : 'verified'));
    const news = `Your account with ${this.mail.officeName} has a new password.`;
    if (verifiedAt) await this.mail.warn(work, account, 'Your password was changed', news);
  }

  /** Returns whether it had been locked. */
  unlock(actor: Actor, id: number): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      if (!(await this.accounts.find(id))?.lockedAt) return false;
      await work.updateWhere(User, { id }, { lockedAt: null, failedLogins: 0 });
      await work.record(aboutUser(id, 'unlocked'));
      return true;
    });
  }
}
