import {
  Catalog,
  type Condition,
  Database,
  daysBetween,
  type IsoDate,
  type LongList,
  Schedule,
  type ScheduledEvent,
} from '#core';
import { injectable } from '#mvc';
import type { Criteria } from './criteria';
import { type Day, daysHolding, hitsIn, inBatches } from './days';
import { SearchSql } from './search-sql';

export interface Hits extends LongList<ScheduledEvent> {
  /** Read a few days at a time, as they are drawn on. */
  all(): AsyncIterable<ScheduledEvent>;
}

const EVENTS_PER_READ = 500;
/** With fewer rows than this, following each to its event is quicker than looking through the events for them. */
const FEW_LINK_ROWS = 3000;
const QUICKLY_COUNTED = 1000;
const YEAR = 366;

/** Counts the hits of each day, and then reads only the days that are wanted. So nothing large is ever sorted. */
@injectable()
export class EventSearch {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly schedule: Schedule,
  ) {}

  async find(criteria: Criteria): Promise<Hits> {
    const sql = new SearchSql(criteria, await this.catalog.lists(), this.database.kind);
    let counted: Day[] = [];
    const count = async (limit?: number): Promise<number> =>
      hitsIn((counted = await this.days(sql, criteria, limit)));
    const idsOn = (dates: readonly IsoDate[]): Promise<number[]> => this.idsOn(sql, criteria, dates);
    const { schedule } = this;
    return {
      // Asking each event for its names or interpreters is many times slower than reading an index.
      countsUpTo: sql.linkRows() || criteria.staffed ? 0 : QUICKLY_COUNTED,
      count,
      async slice({ skip, take }) {
        if (counted.length === 0) await count(skip + take);
        const { dates, offset } = daysHolding(counted, skip, take);
        return schedule.byIds((await idsOn(dates)).slice(offset, offset + take));
      },
      async *all() {
        await count();
        for (const dates of inBatches(counted, EVENTS_PER_READ))
          yield* await schedule.byIds(await idsOn(dates));
      },
    };
  }

  /** Whether an event carries this text in place of a case number. */
  async isImportedNumber(text: string): Promise<boolean> {
    return (
      (await this.database.select('SELECT 1 FROM events WHERE case_text = ? LIMIT 1', [text])).length > 0
    );
  }

  /** In the order asked for. It stops at `limit` hits only where finding them all could take long. */
  private async days(sql: SearchSql, criteria: Criteria, limit: number | undefined): Promise<Day[]> {
    const { docket, from, to } = criteria;
    const linkRows = sql.linkRows();
    const wantsEveryYear = !limit && !from;
    const fromLink = linkRows && (wantsEveryYear || (await this.areAtMost(FEW_LINK_ROWS, linkRows)));
    const [found, ...parameters] = fromLink ? sql.fromRarestLink() : sql.byDate();
    const order = `ORDER BY e.date ${directionOf(criteria)}`;
    const isNarrow = docket || (from && to && daysBetween(from, to) <= YEAR);
    const isWhole = !limit || isNarrow || (fromLink && (await this.areAtMost(QUICKLY_COUNTED, linkRows)));
    const hits = isWhole ? found : `FROM (SELECT e.date ${found} ${order} LIMIT ${limit}) e`;
    return this.database.select(
      `SELECT e.date, COUNT(*) AS hits ${hits} GROUP BY e.date ${order}`,
      parameters,
    );
  }

  private async areAtMost(count: number, [rows, ...parameters]: Condition): Promise<boolean> {
    return (await this.database.select(`SELECT 1 ${rows} LIMIT 1 OFFSET ${count}`, parameters)).length === 0;
  }

  private async idsOn(sql: SearchSql, criteria: Criteria, dates: readonly IsoDate[]): Promise<number[]> {
    if (dates.length === 0) return [];
    const [found, ...parameters] = sql.on(dates);
    const order = `ORDER BY e.date ${directionOf(criteria)}, e.time, e.id`;
    return (await this.database.select<{ id: number }>(`SELECT e.id ${found} ${order}`, parameters)).map(
      ({ id }) => id,
    );
  }
}

function directionOf({ order }: Criteria): string {
  return order === 'asc' ? 'ASC' : 'DESC';
}
