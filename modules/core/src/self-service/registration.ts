import { IsNull, LessThan } from 'typeorm';
import { Contributions, injectable } from '#mvc';
import type { AccountDetails } from '../accounts/account-details';
import { AccountLinks } from '../accounts/account-links';
import { AccountMail } from '../accounts/account-mail';
import { AccountRecords } from '../accounts/account-records';
import { type Account, Accounts } from '../accounts/accounts';
import { reasonsToRegister } from '../accounts/self-registration';
import { User } from '../accounts/user';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Actor } from '../history/history-entry';
import type { Job } from '../jobs/job';
import { MailLimit } from './mail-limit';
import { Recovery } from './recovery';

const ABANDONED_AFTER_MS = 30 * 24 * 60 * 60_000;

@injectable()
export class Registration implements Job {
  readonly reasons: readonly string[];

  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly records: AccountRecords,
    private readonly links: AccountLinks,
    private readonly mail: AccountMail,
    private readonly recovery: Recovery,
    private readonly limit: MailLimit,
    contributions: Contributions,
  ) {
    this.reasons = contributions.to(reasonsToRegister);
  }

  get isOpen(): boolean {
    return this.reasons.length > 0;
  }

  /** Always ends in one mail to the address, whether or not it has an account. */
  register(actor: Actor, typed: Omit<AccountDetails, 'role' | 'username'>): Promise<void> {
    const details = { ...typed, role: 'submitter', username: '' };
    return this.database.write(actor, async (work) => {
      await this.limit.count(actor, details.email);
      const existing = await this.accounts.findByIdentity(details.email);
      if (!existing) {
        const account = await this.records.add(work, details, { action: 'registered', byOffice: false });
        return this.mail.sendActivation(work, account);
      }
      if (isUnclaimed(existing)) {
        await this.records.change(work, existing, details, { action: 'registered again', byOffice: false });
        return this.mail.sendActivation(work, existing);
      }
      const opening = `Someone tried to register this address with ${this.mail.officeName}, but it already has an account.`;
      await this.recovery.mailWayIn(work, existing, opening);
    });
  }

  /** The daily job: forgets registrations that were never verified. */
  async run(work: UnitOfWork): Promise<void> {
    const createdAt = LessThan(new Date(work.now.getTime() - ABANDONED_AFTER_MS));
    for (const { id } of await this.database.reader.findBy(User, { verifiedAt: IsNull(), createdAt })) {
      const account = await this.accounts.get(id);
      if (isUnclaimed(account) && !(await this.links.waitingFor(account, 'activation')))
        await this.records.remove(work, account);
    }
  }
}

/** Anyone may have typed it, and neither the mailbox's owner nor the office has stood behind it. */
function isUnclaimed({ awaitsApproval, verifiedAt, disabledAt, person }: Account): boolean {
  return awaitsApproval && !verifiedAt && !disabledAt && !person.active;
}
