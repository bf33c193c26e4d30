import { injectable, Refusal } from '#mvc';
import { AccountLinks } from '../accounts/account-links';
import { AccountMail } from '../accounts/account-mail';
import { AccountRecords } from '../accounts/account-records';
import { type Account, Accounts } from '../accounts/accounts';
import { aboutUser } from '../accounts/user';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Actor } from '../history/history-entry';
import { MailLimit } from './mail-limit';

/** An account keeps its address until the new one has been shown to reach its owner. */
@injectable()
export class AddressChange {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly records: AccountRecords,
    private readonly links: AccountLinks,
    private readonly mail: AccountMail,
    private readonly limit: MailLimit,
  ) {}

  async request(work: UnitOfWork, account: Account, newEmail: string): Promise<void> {
    await this.limit.count(work.actor, newEmail);
    await this.mail.sendAddressCheck(
      work,
      account,
      newEmail,
      await this.accounts.isTaken(newEmail, account.id),
    );
    await work.record({ ...aboutUser(account.id, 'new address asked for'), notes: [newEmail] });
  }

  async awaited(account: Account): Promise<string | undefined> {
    return (await this.links.waitingFor(account, 'address'))?.newEmail;
  }

  /** Returns the new address. */
  async confirm({ address }: Actor, token: string): Promise<string> {
    const actor = { userId: (await this.links.open('address', token)).account.id, address };
    return this.database.write(actor, async (work) => {
      const { account, newEmail } = await this.links.use(work, 'address', token);
      if (await this.accounts.isTaken(newEmail, account.id))
        throw new Refusal('Another account has taken this address meanwhile. The office can help.');
      await this.records.change(
        work,
        account,
        { email: newEmail },
        { action: 'address changed', byOffice: false },
      );
      await this.links.revokeAll(work, account.id);
      await this.mail.warn(
        work,
        account,
        'Your e-mail address was changed',
        `Your account with ${this.mail.officeName} now uses ${newEmail}, and no longer this address.`,
      );
      return newEmail;
    });
  }
}
