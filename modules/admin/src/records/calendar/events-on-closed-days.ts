import { counted, formatDate, type IsoDate, type Warning } from '#core';
import { eventCountsOn } from '#scheduling';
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
