import { randomBytes } from 'node:crypto';
import { Accounts, Acl, type Actor, Database, digestOf, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { OfficeFeed } from './entities';

export type Subscription = Pick<OfficeFeed, 'userId' | 'createdAt'> & { readonly name: string };

/** Each user has an address of their own for the office's calendar, so that one who leaves takes none along. */
@injectable()
export class OfficeFeeds {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly acl: Acl,
  ) {}

  async all(): Promise<Subscription[]> {
    const feeds = await this.database.reader.find(OfficeFeed, { order: { createdAt: 'ASC' } });
    const nameOf = await this.accounts.namesOf(feeds.map(({ userId }) => userId));
    return feeds.map(({ userId, createdAt }) => ({ userId, createdAt, name: nameOf(userId) }));
  }

  /** Returns the new key. Any earlier one stops working. */
  issue(actor: Actor, userId: number): Promise<string> {
    const key = randomBytes(20).toString('hex');
    return this.database.write(actor, async (work) => {
      await work.deleteWhere(OfficeFeed, { userId });
      await work.insertAll(OfficeFeed, [{ userId, digest: digestOf(key), createdAt: work.now }]);
      await record(work, userId, 'calendar address made');
      return key;
    });
  }

  revoke(actor: Actor, userId: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      if (!(await this.database.reader.existsBy(OfficeFeed, { userId }))) return;
      await work.deleteWhere(OfficeFeed, { userId });
      await record(work, userId, 'calendar address revoked');
    });
  }

  /** Only for as long as its holder could make it anew. */
  async admits(key: string): Promise<boolean> {
    const feed = await this.database.reader.findOneBy(OfficeFeed, { digest: digestOf(key) });
    const identity = feed ? await this.accounts.identityOf(feed.userId) : undefined;
    return identity !== undefined && this.acl.allows(identity, 'calendars:subscribe');
  }
}

function record(work: UnitOfWork, subjectId: number, action: string): Promise<void> {
  return work.record({ channel: 'security', subject: 'user', subjectId, action });
}
