import { injectable } from '#mvc';
import { Accounts } from '../accounts/accounts';
import { Database } from '../database/database';
import { HistoryEntry } from './history-entry';

export type AuthoredEntry = HistoryEntry & { readonly author: string };

@injectable()
export class History {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
  ) {}

  /** Newest first. */
  async of(subject: string, subjectId: number): Promise<AuthoredEntry[]> {
    const entries = await this.database.reader.find(HistoryEntry, {
      where: { subject, subjectId },
      order: { id: 'DESC' },
    });
    const nameOf = await this.accounts.namesOf(entries.map(({ userId }) => userId));
    return entries.map((entry) => ({ ...entry, author: entry.actorName || nameOf(entry.userId) }));
  }

  /** What others have done to a record since a form was filled from this version of it. */
  async since(subject: string, subjectId: number, version: number): Promise<AuthoredEntry[]> {
    return (await this.of(subject, subjectId)).filter(
      ({ subjectVersion }) => (subjectVersion ?? 0) > Math.max(version, 1),
    );
  }
}
