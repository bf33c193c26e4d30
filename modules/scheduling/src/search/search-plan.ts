import { type Condition, type Database, daysBetween, type IsoDate } from '#core';
import { type Day, hitsIn } from './days';
import { type Link, rowsOf } from './links';
import type { SearchSql, Source } from './search-sql';

/** A link with no more rows than this has all its hits counted. */
const VERY_FEW_ROWS = 500;
const MOST_ROWS_SORTED = 3000;
/** A link that more than one event in this many has is found soon enough by reading the events in order. */
const COMMON = 100;
const YEAR = 366;

/** The link that a search starts from. */
interface Lead {
  readonly link: Link;
  readonly isVeryRare: boolean;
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
    return new SearchPlan(database, sql, sql.criteria.docket ? undefined : await leadOf(database, sql));
  }

  /** In the order asked for. It stops at `limit` hits only where finding them all could take long. */
  days(limit: number | undefined): Promise<Day[]> {
    const { sql, lead } = this;
    const { docket, from, to } = sql.criteria;
    const isNarrow = docket || (from && to && daysBetween(from, to) <= YEAR);
    const stopAt = isNarrow || lead?.isVeryRare ? undefined : limit;
    if (lead && !lead.link.isByDate && stopAt) return this.firstDaysOf(lead.link, stopAt);

    // Even a common name has fewer rows than there are events in all the years.
    const link = lead?.link ?? (limit || from || docket ? undefined : sql.links[0]);
    return this.daysOf(link ? sql.fromLink(link, sql.criteria) : sql.byDate(), stopAt);
  }

  /** The dates are a run of those from `days()`. */
  async idsOn(dates: readonly IsoDate[]): Promise<number[]> {
    if (dates.length === 0) return [];
    const sorted = dates.toSorted();
    const source = this.lead
      ? this.sql.fromLink(this.lead.link, { from: sorted[0], to: sorted.at(-1) })
      : this.sql.on(dates);
    const [found, ...parameters] = source.clauses;
    const rows = await this.database.select<{ id: number }>(
      `SELECT e.id ${found} ORDER BY e.date ${this.direction}, e.time, e.id`,
      parameters,
      { isSlow: true },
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

  private daysOf(
    { clauses: [found, ...parameters], date }: Source,
    limit: number | undefined,
  ): Promise<Day[]> {
    const dates = `SELECT ${date} AS date ${found}`;
    const hits = limit ? `${dates} ORDER BY ${date} ${this.direction} LIMIT ${limit}` : dates;
    return this.database.select(
      `SELECT date, COUNT(*) AS hits FROM (${hits}) found GROUP BY date ORDER BY date ${this.direction}`,
      parameters,
      { isSlow: true },
    );
  }
}

async function leadOf(database: Database, { links, selectiveIndex }: SearchSql): Promise<Lead | undefined> {
  if (links.length === 0) return undefined;
  const numberIn = async (...[sql, ...parameters]: Condition): Promise<number> =>
    (await database.select<{ number: number | null }>(sql, parameters))[0]?.number ?? 0;
  const events = await numberIn('SELECT MAX(id) AS number FROM events');
  const few = Math.min(MOST_ROWS_SORTED, Math.max(VERY_FEW_ROWS, Math.floor(events / COMMON)));

  for (const link of links) {
    const leadsAnyway = link.isByDate && !selectiveIndex;
    const [all, ...parameters] = rowsOf(link);
    const counted = `SELECT 1 ${all} LIMIT ${(leadsAnyway ? VERY_FEW_ROWS : few) + 1}`;
    const rows = await numberIn(`SELECT COUNT(*) AS number FROM (${counted}) counted`, ...parameters);
    if (leadsAnyway || rows <= few) return { link, isVeryRare: rows <= VERY_FEW_ROWS };
  }
  return undefined;
}
