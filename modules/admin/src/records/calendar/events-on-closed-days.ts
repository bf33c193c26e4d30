import { counted, type Database, formatDate, type IsoDate, NOT_DELETED, oneOf, type Warning } from '#core';
import { type Context, warningsOf } from '../record-kind';

/** Closing the court cancels nothing, so the office must hear of what is still on the schedule. */
export async function eventsOnClosedDays(
  { database }: Context,
  dates: readonly IsoDate[],
): Promise<Warning[]> {
  return warningsOf(
    ...[...(await eventCountsOn(database, dates))].map(
      ([date, count]) =>
        `${formatDate(date, 'long')} has ${counted(count, 'event')} on the schedule. Closing the court cancels none.`,
    ),
  );
}

/** In order, for those of the dates that have any that are going ahead. */
export async function eventCountsOn(
  database: Database,
  dates: readonly IsoDate[],
): Promise<Map<IsoDate, number>> {
  const [onDates, ...parameters] = oneOf('e.date', dates);
  const days = await database.select<{ date: IsoDate; count: number }>(
    `SELECT e.date, COUNT(*) AS count FROM events e WHERE ${onDates}
     AND e.cancellation_reason_id IS NULL AND ${NOT_DELETED} GROUP BY e.date ORDER BY e.date`,
    parameters,
  );
  return new Map(days.map(({ date, count }) => [date, count]));
}
