import { minutesOf } from '#core';
import type { ReportedEvent } from '#scheduling';

/** From start to end where both were recorded, and otherwise the length that was expected. */
export function durationOf(event: ReportedEvent): { minutes: number; isEstimate: boolean } {
  const { time, endTime, expectedMinutes, type } = event;
  return time && endTime && endTime >= time
    ? { minutes: minutesOf(endTime) - minutesOf(time), isEstimate: false }
    : { minutes: expectedMinutes ?? type.usualMinutes, isEstimate: true };
}
