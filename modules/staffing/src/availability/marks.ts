import type { IsoDate } from '#core';
import type { ScheduledEvent } from '#scheduling';

export type Mark = 'free' | 'away';
export type Half = 'morning' | 'afternoon';

/** What is known of one interpreter's day. Null is no answer. */
export type DayMarks = Readonly<Record<Half, Mark | null>>;

/** One interpreter's, by date. */
export type Marks<Day extends DayMarks = DayMarks> = ReadonlyMap<IsoDate, Day>;

type Timing = Pick<ScheduledEvent, 'date' | 'span'>;

const NOON = 12 * 60;

/** An event without a time could fall in either. */
export function halvesOf({ span }: Pick<Timing, 'span'>): Half[] {
  if (span && span.start >= NOON) return ['afternoon'];
  return span && span.end <= NOON ? ['morning'] : ['morning', 'afternoon'];
}

/** For any part of the event. */
export function isAway(marks: Marks | undefined, event: Timing): boolean {
  return halvesOf(event).some((half) => marks?.get(event.date)?.[half] === 'away');
}

/** They have said so, for the whole of the event. */
export function isFree(marks: Marks | undefined, event: Timing): boolean {
  return halvesOf(event).every((half) => marks?.get(event.date)?.[half] === 'free');
}

/** "away", "away in the morning" or "away in the afternoon". */
export function absenceIn({ morning, afternoon }: DayMarks): string {
  if (morning === afternoon) return 'away';
  return `away in the ${morning === 'away' ? 'morning' : 'afternoon'}`;
}
