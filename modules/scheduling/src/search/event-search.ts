import { Catalog, Database, type LongList } from '#core';
import { injectable } from '#mvc';
import { Schedule } from '../events/schedule';
import type { ScheduledEvent } from '../events/scheduled-event';
import type { Criteria } from './criteria';
import { type Day, daysHolding, hitsIn, inBatches } from './days';
import { SearchPlan } from './search-plan';
import { SearchSql } from './search-sql';

export interface Hits extends LongList<ScheduledEvent> {
  /** Read a few days at a time, as they are drawn on. */
  all(): AsyncIterable<ScheduledEvent>;
}

const EVENTS_PER_READ = 250;
const QUICKLY_COUNTED = 1000;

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
    const plan = await SearchPlan.for(this.database, sql);
    let counted: Day[] = [];
    const count = async (limit?: number): Promise<number> => hitsIn((counted = await plan.days(limit)));
    const { schedule } = this;
    return {
      // Asking each event for its names or interpreters is many times slower than reading an index.
      countsUpTo: sql.links.length > 0 || criteria.staffed ? 0 : QUICKLY_COUNTED,
      count,
      async slice({ skip, take }) {
        if (counted.length === 0) await count(skip + take);
        const { dates, offset } = daysHolding(counted, skip, take);
        return schedule.byIds((await plan.idsOn(dates)).slice(offset, offset + take));
      },
      async *all() {
        await count();
        for (const dates of inBatches(counted, EVENTS_PER_READ))
          yield* await schedule.byIds(await plan.idsOn(dates));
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
