import { Catalog, Database, type IsoDate, Schedule, type ScheduledEvent } from '#core';
import { injectable } from '#mvc';

import type { Criteria } from './criteria';
import { type Day, daysHolding, inBatches } from './days';
import { SearchSql } from './search-sql';

export interface Hits {
  readonly total: number;
  slice(range: { skip: number; take: number }): Promise<ScheduledEvent[]>;
  /** Read a few days at a time, as they are drawn on. */
  all(): AsyncIterable<ScheduledEvent>;
}

const EVENTS_PER_READ = 500;

/**
 * Counts the hits of each day, and then reads only the days that are wanted. So nothing large is ever sorted, and the
 * last page costs no more than the first.
 */
@injectable()
export class EventSearch {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly schedule: Schedule,
  ) {}

  async find(criteria: Criteria): Promise<Hits> {
    const sql = new SearchSql(criteria, (await this.catalog.lists()).eventTypes.all, this.database.kind);
    const [overall, ...parameters] = sql.overall();
    const days = await this.database.select<Day>(
      `SELECT e.date, COUNT(*) AS hits ${overall} GROUP BY e.date ORDER BY e.date`,
      parameters,
    );
    if (criteria.order !== 'asc') days.reverse();

    const idsOn = async (dates: readonly IsoDate[]): Promise<number[]> => {
      if (dates.length === 0) return [];
      const [onDates, ...values] = sql.on(dates);
      const order = `e.date ${criteria.order === 'asc' ? 'ASC' : 'DESC'}, e.time, e.id`;
      const rows = await this.database.select<{ id: number }>(
        `SELECT e.id ${onDates} ORDER BY ${order}`,
        values,
      );
      return rows.map(({ id }) => id);
    };
    const { schedule } = this;
    return {
      total: days.reduce((sum, { hits }) => sum + hits, 0),
      async slice({ skip, take }) {
        const { dates, offset } = daysHolding(days, skip, take);
        return schedule.byIds((await idsOn(dates)).slice(offset, offset + take));
      },
      async *all() {
        for (const dates of inBatches(days, EVENTS_PER_READ)) yield* await schedule.byIds(await idsOn(dates));
      },
    };
  }

  /** Whether an event carries this text in place of a case number. */
  async isImportedNumber(text: string): Promise<boolean> {
    return (
      (await this.database.select('SELECT 1 FROM events WHERE case_text = ? LIMIT 1', [text])).length > 0
    );
  }
}
