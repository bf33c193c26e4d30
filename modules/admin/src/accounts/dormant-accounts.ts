import { In } from 'typeorm';
import { type Account, Accounts, accountSettings, Clock, Database, OutgoingMail, Settings } from '#core';
import { injectable } from '#mvc';
import { type DormancyReason, dormancyReasonsOf } from './dormancy-rules';

export type DormantAccount = Account & { readonly dormancyReasons: readonly DormancyReason[] };

/** Finds the accounts of people who seem to have left. */
@injectable()
export class DormantAccounts {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  async all(): Promise<DormantAccount[]> {
    const { dormantDays } = (await this.settings.read(accountSettings)).values;
    const refusals = await this.refusals();
    return (await this.accounts.all())
      .map((account) => ({
        ...account,
        dormancyReasons: dormancyReasonsOf(
          account,
          refusals.get(account.person.emailKey),
          dormantDays,
          this.clock.now(),
        ),
      }))
      .filter(({ dormancyReasons }) => dormancyReasons.length > 0);
  }

  /** By address, the latest refusal after which no mail has got through. */
  async refusals(): Promise<Map<string, Date>> {
    const latest = await this.database.select<{ id: number }>(
      `SELECT MAX(r.id) AS id FROM outbox r
       WHERE r.status = 'refused' AND NOT EXISTS
         (SELECT 1 FROM outbox s WHERE s.to_key = r.to_key AND s.status = 'sent' AND s.finished_at > r.finished_at)
       GROUP BY r.to_key`,
      [],
      { isSlow: true },
    );
    const mails = await this.database.reader.find(OutgoingMail, {
      select: { toKey: true, finishedAt: true, createdAt: true },
      where: { id: In(latest.map(({ id }) => id)) },
    });
    return new Map(mails.map(({ toKey, finishedAt, createdAt }) => [toKey, finishedAt ?? createdAt]));
  }
}
