import {
  capitalized,
  type Description,
  formatDate,
  formatMinutes,
  formatMoment,
  formatTime,
  type MailBlock,
} from '#core';
import type { ScheduledEvent } from '#scheduling';

/** One event, or the days of one trial. */
export type Days = readonly [ScheduledEvent, ...ScheduledEvent[]];

export function areDays(events: readonly ScheduledEvent[]): events is Days {
  return events.length > 0;
}

/** "Spanish plea on Mon, May 15, 2023 at 10:00 am", or "Spanish trial, 3 days from Mon, May 15, 2023". */
export function summaryOf(days: Days): string {
  const [{ language, type, date, time }] = days;
  const when =
    days.length > 1 ? `, ${days.length} days from ${formatDate(date)}` : ` on ${formatMoment(date, time)}`;
  return `${language.name} ${type.name}${when}`;
}

/** "Mon, May 15, 10:00 am". */
export function whenOf({ date, time }: Pick<ScheduledEvent, 'date' | 'time'>): string {
  return `${formatDate(date, 'short')}, ${formatTime(time) || 'no set time'}`;
}

export function titleOf({ type, language }: ScheduledEvent): string {
  return `${capitalized(type.name)}, ${language.name}`;
}

/** All that somebody who is only asked may know: no defendant, colleague or comment. */
export function factsOf(days: Days): Description {
  const event = days[0].seenBy('asked');
  const isOneDay = days.length === 1;
  return {
    Place: isOneDay ? placeOf(event) : '',
    Length: isOneDay ? `about ${formatMinutes(event.expectedMinutes)}` : '',
    Judge: event.judge.name,
    'Case number': event.docket,
    Team: event.teamSize > 1 ? `${event.teamSize} interpreters` : '',
    ...event.declaredFacts('asked'),
  };
}

/** What somebody who has the work may know besides. */
export function factsForAssigned(whole: ScheduledEvent, withNames = true): Description {
  const event = whole.seenBy('assigned');
  return { Defendants: withNames ? event.defendants : [], ...event.declaredFacts('assigned') };
}

/** A line for each day, where there are several. */
export function linesOf(days: Days): string[] {
  const line = (day: ScheduledEvent): string =>
    `${whenOf(day)}, about ${formatMinutes(day.expectedMinutes)}. Place: ${placeOf(day)}`;
  return days.length > 1 ? days.map(line) : [];
}

/** For a mail. `more` is what its reader may know beyond that. */
export function blocksOf(days: Days, more: Description = {}): MailBlock[] {
  const [event] = days;
  const when = days.length > 1 ? '' : formatMoment(event.date, event.time);
  return [
    { facts: { What: titleOf(event), When: when, ...factsOf(days), ...more } },
    { list: linesOf(days) },
  ];
}

function placeOf({ place }: ScheduledEvent): string {
  return place?.fullName ?? 'not set yet';
}
