import type { Database, IsoDate } from '#core';
import { conditionFor } from './event-filter';

/** A tally of the events that refer to each record through this column: all less the deleted, which needs only indexes. */
export function eventsBy(
  column:
    | 'judge_id'
    | 'location_id'
    | 'event_type_id'
    | 'language_id'
    | 'hat_id'
    | 'submitter_id'
    | 'cancellation_reason_id',
): string {
  return `SELECT id, SUM(count) AS count FROM (
    SELECT ${column} AS id, COUNT(*) AS count FROM events WHERE ${column} IS NOT NULL GROUP BY ${column}
    UNION ALL SELECT ${column}, -1 FROM events WHERE deleted_at > '1000-01-01') parts GROUP BY id`;
}

/** In order, for those of the dates that have any that are going ahead. */
export async function eventCountsOn(
  database: Database,
  dates: readonly IsoDate[],
): Promise<Map<IsoDate, number>> {
  const [where, ...parameters] = conditionFor({ dates, states: 'on' });
  const days = await database.select<{ date: IsoDate; count: number }>(
    `SELECT e.date, COUNT(*) AS count FROM events e WHERE ${where} GROUP BY e.date ORDER BY e.date`,
    parameters,
  );
  return new Map(days.map(({ date, count }) => [date, count]));
}
