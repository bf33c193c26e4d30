import type { Moment, ScheduledEvent } from '#core';

/** What an interpreter says yes or no to. An answer holds only while this stays the same. */
export function termsOf({ appointment, language, type, expectedMinutes }: ScheduledEvent): string {
  return [appointment, language.id, type.id, expectedMinutes].join('_');
}

/** A form carries this for each event that it shows, so that nobody answers for what they have not seen. */
export function sightOf(event: ScheduledEvent): string {
  return `${event.id}:${termsOf(event)}`;
}

/** The events that were seen, or undefined if any of them has since changed or gone. */
export function seenAmong(
  events: readonly ScheduledEvent[],
  sights: readonly string[],
): ScheduledEvent[] | undefined {
  const seen = events.filter((event) => sights.includes(sightOf(event)));
  return seen.length > 0 && seen.length === new Set(sights).size ? seen : undefined;
}

/** An untimed event is still to come throughout its day. */
export function hasBegun({ date, time }: ScheduledEvent, now: Moment): boolean {
  return date === now.date ? time !== null && time <= now.time : date < now.date;
}

/** Each day of a trial is an event of its own, and nothing else links them. */
export function isSameTrial(a: ScheduledEvent, b: ScheduledEvent): boolean {
  const key = ({ type, language, judge, docket, defendants }: ScheduledEvent): string =>
    JSON.stringify([type.id, language.id, judge.id, docket || defendants.toSorted()]);
  return a.type.runsForDays && key(a) === key(b);
}
