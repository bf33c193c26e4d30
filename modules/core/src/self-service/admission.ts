import { injectable } from '#mvc';
import { AccountLinks } from '../accounts/account-links';
import { AccountMail } from '../accounts/account-mail';
import { AccountManager } from '../accounts/account-manager';
import { AccountRecords } from '../accounts/account-records';
import { accountSettings, domainOf } from '../accounts/account-settings';
import { type Account, Accounts } from '../accounts/accounts';
import { aboutUser, User } from '../accounts/user';
import { Passwords } from '../authentication/passwords';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Actor } from '../history/history-entry';
import { Person } from '../people/entities';
import { Settings } from '../settings/settings';
import { Approvals } from './approvals';
import { Registration } from './registration';

/** Takes an account from unverified to active. */
@injectable()
export class Admission {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly manager: AccountManager,
    private readonly records: AccountRecords,
    private readonly passwords: Passwords,
    private readonly links: AccountLinks,
    private readonly mail: AccountMail,
    private readonly approvals: Approvals,
    private readonly registration: Registration,
    private readonly settings: Settings,
  ) {}

  /** The first password is chosen here, by whoever reads the mailbox, so that nobody can plant one on another's address. */
  async activate({ address }: Actor, token: string, password: string): Promise<Account> {
    const actor = { userId: (await this.links.open('activation', token)).account.id, address };
    const passwordHash = await this.passwords.hash(password);
    return this.database.write(actor, async (work) => {
      const { account } = await this.links.use(work, 'activation', token);
      await this.manager.storePassword(work, account, passwordHash);
      await this.manager.unlock(actor, account.id);
      if (account.awaitsApproval && (await this.isVouchedFor(account))) await this.admit(work, account);
      await this.approvals.announce(work, account.id);
      return this.accounts.get(account.id);
    });
  }

  async approve(work: UnitOfWork, account: Account): Promise<void> {
    await this.admit(work, account);
    await work.record(aboutUser(account.id, 'approved'));
    await this.mail.tell(work, account, {
      subject: 'Your account is ready',
      body: [
        `Your account with ${this.mail.officeName} has been approved.`,
        this.mail.link('Sign in', 'login'),
      ],
    });
  }

  private async isVouchedFor({ person }: Account): Promise<boolean> {
    const { domains } = (await this.settings.read(accountSettings)).values;
    return this.registration.isOpen && domains.includes(domainOf(person.email));
  }

  /** Someone whom the office already has on file, under this address and hat, keeps that record and its past. */
  private async admit(work: UnitOfWork, { id, person }: Account): Promise<void> {
    const known = (await this.accounts.peopleWithoutAccount(person.email)).find(
      ({ hatId }) => hatId === person.hatId,
    );
    const personId = known?.id ?? person.id;
    await work.updateWhere(
      User,
      { id },
      { personId, awaitsApproval: false, lockedAt: null, failedLogins: 0 },
    );
    if (!known) return void (await work.update(Person, person, { active: true }));

    await work.update(Person, known, {
      officePhone: person.officePhone || known.officePhone,
      mobilePhone: person.mobilePhone || known.mobilePhone,
    });
    const held = (await this.records.chambersOf(known.id)).map(({ judgeId }) => judgeId);
    for (const { judgeId, approvedAt } of await this.records.chambersOf(person.id)) {
      held.push(judgeId);
      await this.records.saveChambers(work, known.id, held, approvedAt !== null);
    }
    await this.records.removePersonIfUnused(work, person.id);
  }
}
