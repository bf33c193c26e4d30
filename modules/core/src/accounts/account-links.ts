import { randomBytes } from 'node:crypto';
import { injectable, NotFound } from '#mvc';
import { Clock } from '../calendar/clock';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import { Links } from '../http/links';
import { digestOf } from '../text/digest';
import { AccountLink, type LinkPurpose } from './account-link';
import { type Account, Accounts } from './accounts';

export interface LiveLink {
  readonly account: Account;
  readonly newEmail: string;
}

/** The link is unknown, used, replaced or expired. Whoever holds it is not told which. */
export class DeadLink extends NotFound {}

const ROUTES: Record<LinkPurpose, string> = {
  activation: 'user.verify-email',
  reset: 'user.reset-password',
  address: 'user.confirm-email',
};

@injectable()
export class AccountLinks {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly links: Links,
    private readonly clock: Clock,
  ) {}

  /** Returns its URL. It replaces the account's last link for that purpose. */
  async issue(
    work: UnitOfWork,
    { id: userId, person }: Account,
    { purpose, minutes, newEmail = '' }: { purpose: LinkPurpose; minutes: number; newEmail?: string },
  ): Promise<string> {
    const token = randomBytes(32).toString('hex');
    const expiresAt = new Date(work.now.getTime() + minutes * 60_000);
    await work.deleteWhere(AccountLink, { userId, purpose });
    await work.insertAll(AccountLink, [
      { digest: digestOf(token), userId, purpose, emailKey: person.emailKey, newEmail, expiresAt },
    ]);
    return this.links.to(ROUTES[purpose], { token });
  }

  /** Changes nothing, since mail scanners open links. */
  async open(purpose: LinkPurpose, token: string): Promise<LiveLink> {
    const link = await this.database.reader.findOneBy(AccountLink, { digest: digestOf(token), purpose });
    const account = link && (await this.accounts.find(link.userId));
    if (!link || !account || !this.isLive(link, account)) throw new DeadLink();
    return { account, newEmail: link.newEmail };
  }

  async use(work: UnitOfWork, purpose: LinkPurpose, token: string): Promise<LiveLink> {
    const link = await this.open(purpose, token);
    await work.deleteWhere(AccountLink, { userId: link.account.id, purpose });
    return link;
  }

  async waitingFor(account: Account, purpose: LinkPurpose): Promise<AccountLink | undefined> {
    const link = await this.database.reader.findOneBy(AccountLink, { userId: account.id, purpose });
    return link && this.isLive(link, account) ? link : undefined;
  }

  revokeAll(work: UnitOfWork, userId: number): Promise<void> {
    return work.deleteWhere(AccountLink, { userId });
  }

  private isLive({ expiresAt, emailKey }: AccountLink, { disabledAt, person }: Account): boolean {
    return expiresAt > this.clock.now() && emailKey === person.emailKey && !disabledAt;
  }
}
