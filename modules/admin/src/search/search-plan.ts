import { type Condition, type Database, daysBetween, type IsoDate } from '#core';
import { type Day, hitsIn } from './days';
import { type Link, rowsOf } from './links';
import type { SearchSql } from './search-sql';

export const QUICKLY_COUNTED = 1000;
/** With no more rows than this, sorting a link's rows is quicker than looking through the events for them. */
const FEW_ROWS = 3000;
const YEAR = 366;

/** The link that a search starts from, and how many rows it has, counted to just past a few. */
interface Lead {
  readonly link: Link;
  readonly rows: number;
}

/** Runs one search from whichever end reads less: the events by date, or the rows of a name or an interpreter. */
export class SearchPlan {
  private readonly direction: 'ASC' | 'DESC';

  private constructor(
    private readonly database: Database,
    private readonly sql: SearchSql,
    private readonly lead: Lead | undefined,
  ) {
    this.direction = sql.criteria.order === 'asc' ? 'ASC' : 'DESC';
  }

  static async for(database: Database, sql: SearchSql): Promise<SearchPlan> {
    for (const link of sql.criteria.docket ? [] : sql.links) {
      const [all, ...parameters] = rowsOf(link);
      const [{ found: rows }] = (await database.select(
        `SELECT COUNT(*) AS found FROM (SELECT 1 ${all} LIMIT ${FEW_ROWS + 1}) counted`,
        parameters,
      )) as [{ found: number }];
      if (rows <= FEW_ROWS || (link.isByDate && !sql.selectiveIndex))
        return new SearchPlan(database, sql, { link, rows });
    }
    return new SearchPlan(database, sql, undefined);
  }

  /** In the order asked for. It stops at `limit` hits only where finding them all could take long. */
  days(limit: number | undefined): Promise<Day[]> {
    const { sql, lead } = this;
    const { docket, from, to } = sql.criteria;
    const isNarrow = docket || (from && to && daysBetween(from, to) <= YEAR);
    const stopAt = isNarrow || (lead && lead.rows <= QUICKLY_COUNTED) ? undefined : limit;
    if (lead && stopAt) return this.firstDaysOf(lead.link, stopAt);

    // Even a common name has fewer rows than there are events in all the years.
    const link = lead?.link ?? (limit || from || docket ? undefined : sql.links[0]);
    return this.daysOf(link ? sql.fromLink(link, sql.criteria) : sql.byDate(), stopAt);
  }

  /** The dates are a run of those from `days()`. */
  async idsOn(dates: readonly IsoDate[]): Promise<number[]> {
    if (dates.length === 0) return [];
    const sorted = dates.toSorted();
    const [found, ...parameters] = this.lead
      ? this.sql.fromLink(this.lead.link, { from: sorted[0], to: sorted.at(-1) })
      : this.sql.on(dates);
    const rows = await this.database.select<{ id: number }>(
      `SELECT e.id ${found} ORDER BY e.date ${this.direction}, e.time, e.id`,
      parameters,
    );
    return rows.map(({ id }) => id);
  }

  /** Not every row leads to a hit, so it takes the days of ever more rows until they hold enough. */
  private async firstDaysOf(link: Link, limit: number, rows = 2 * limit): Promise<Day[]> {
    const { criteria } = this.sql;
    const [all, ...parameters] = rowsOf(link, criteria);
    const [edge] = await this.database.select<{ date: IsoDate }>(
      `SELECT l.event_date AS date ${all} ORDER BY l.event_date ${this.direction} LIMIT 1 OFFSET ${rows}`,
      parameters,
    );
    const period = edge ? { ...criteria, [this.direction === 'ASC' ? 'to' : 'from']: edge.date } : criteria;
    const days = await this.daysOf(this.sql.fromLink(link, period), limit);
    return edge && hitsIn(days) < limit ? this.firstDaysOf(link, limit, 4 * rows) : days;
  }

  private daysOf([found, ...parameters]: Condition, limit: number | undefined): Promise<Day[]> {
    const order = `ORDER BY e.date ${this.direction}`;
    const hits = limit ? `FROM (SELECT e.date ${found} ${order} LIMIT ${limit}) e` : found;
    return this.database.select(
      `SELECT e.date, COUNT(*) AS hits ${hits} GROUP BY e.date ${order}`,
      parameters,
    );
  }
}
