import { injectable } from '#mvc';
import { AccountLinks } from '../accounts/account-links';
import { AccountMail } from '../accounts/account-mail';
import { AccountManager } from '../accounts/account-manager';
import { type Account, Accounts } from '../accounts/accounts';
import { aboutUser } from '../accounts/user';
import { Passwords } from '../authentication/passwords';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Actor } from '../history/history-entry';
import { MailLimit } from './mail-limit';

/** The way back in. Only the mailbox learns whether there is an account, and what state it is in. */
@injectable()
export class Recovery {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly manager: AccountManager,
    private readonly passwords: Passwords,
    private readonly links: AccountLinks,
    private readonly mail: AccountMail,
    private readonly limit: MailLimit,
  ) {}

  request(actor: Actor, email: string): Promise<void> {
    return this.database.write(actor, async (work) => {
      await this.limit.count(actor, email);
      const account = await this.accounts.findByIdentity(email);
      const opening = `Someone asked for a way into your account with ${this.mail.officeName}.`;
      if (account) await this.mailWayIn(work, account, opening);
    });
  }

  async mailWayIn(work: UnitOfWork, account: Account, opening: string): Promise<void> {
    if (account.disabledAt) {
      const body = [
        opening,
        `The account is disabled, and only the office can enable it. ${this.mail.contactLine}`,
      ];
      return this.mail.tell(work, account, { subject: 'Your account is disabled', body });
    }
    if (!account.verifiedAt) {
      await this.mail.sendActivation(work, account);
      return work.record(aboutUser(account.id, 'activation link sent'));
    }
    const waits = account.awaitsApproval ? ' It is still waiting for the office’s approval.' : '';
    await this.mail.sendReset(work, account, opening + waits);
    await work.record(aboutUser(account.id, 'password link sent'));
  }

  /** A locked account stays locked, until the office has spoken to its owner. */
  async reset({ address }: Actor, token: string, password: string): Promise<void> {
    const actor = { userId: (await this.links.open('reset', token)).account.id, address };
    const passwordHash = await this.passwords.hash(password);
    await this.database.write(actor, async (work) => {
      const { account } = await this.links.use(work, 'reset', token);
      await this.manager.storePassword(work, account, passwordHash);
    });
  }
}
