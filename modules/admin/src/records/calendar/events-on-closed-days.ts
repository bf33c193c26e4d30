import { counted, formatDate, type IsoDate, NOT_DELETED, type Warning } from '#core';
import { type Context, warningsOf } from '../record-kind';

/** Closing the court cancels nothing, so the office must hear of what is still on the schedule. */
export async function eventsOnClosedDays(
  { database }: Context,
  dates: readonly IsoDate[],
): Promise<Warning[]> {
  if (dates.length === 0) return [];
  const days = await database.select<{ date: IsoDate; count: number }>(
    `SELECT e.date, COUNT(*) AS count FROM events e WHERE e.date IN (${dates.map(() => '?').join(', ')})
     AND e.cancellation_reason_id IS NULL AND ${NOT_DELETED} GROUP BY e.date ORDER BY e.date`,
    dates,
  );
  return warningsOf(
    ...days.map(
      ({ date, count }) =>
        `${formatDate(date, 'long')} has ${counted(count, 'event')} on the schedule. Closing the court cancels none.`,
    ),
  );
}
