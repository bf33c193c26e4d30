import { addDays, Database, groupBy, type IsoDate, type SqlValue } from '#core';
import { injectable } from '#mvc';
import { inCase } from '../cases/case-sql';
import { NOT_DELETED } from '../events/event-filter';
import type { ScheduledEvent } from '../events/scheduled-event';

export const RECENT_DAYS = 30;

const DAYS_KEPT = 8;
const WORK = `events e CROSS JOIN assignments a
  WHERE a.event_id = e.id AND ${NOT_DELETED} AND e.cancellation_reason_id IS NULL`;

/** One entry for each piece of work, by interpreter's id. */
type Work = ReadonlyMap<number, readonly { readonly date: IsoDate }[]>;

/** What interpreters have done, or are booked to do. Cancelled events count for nothing. */
@injectable()
export class TrackRecords {
  /** The days on which each has work, of those just before this one. */
  readonly daysBefore: (date: IsoDate) => Promise<Work>;

  constructor(private readonly database: Database) {
    this.daysBefore = database.cachedBy(DAYS_KEPT, (date: IsoDate) =>
      this.select(
        `SELECT DISTINCT a.interpreter_id AS id, e.date FROM ${WORK} AND e.date >= ? AND e.date < ?`,
        [addDays(date, -RECENT_DAYS), date],
      ),
    );
  }

  async onCaseOf({ caseNumber }: ScheduledEvent): Promise<Work> {
    if (!caseNumber) return new Map();
    const [sameCase, ...parameters] = inCase(caseNumber);
    return this.select(`SELECT a.interpreter_id AS id, e.date FROM ${WORK} AND ${sameCase}`, parameters);
  }

  private async select(sql: string, parameters: readonly SqlValue[]): Promise<Work> {
    return groupBy(
      await this.database.select<{ id: number; date: IsoDate }>(sql, parameters),
      ({ id }) => id,
    );
  }
}
