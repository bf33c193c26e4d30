import { DateTime } from 'luxon';
import { addDays, type CourtCalendar, type IsoDate, minutesBetween, type Moment } from '#core';
import type { When } from '#reports';

export interface NoticePolicy {
  readonly noticeHours: number;
  readonly skipsClosedDays: boolean;
}

export interface NoticeTerms extends NoticePolicy {
  readonly calendar: Pick<CourtCalendar, 'isClosed'>;
  readonly timeZone: string;
}

const MIDNIGHT = '00:00';
const UNTIMED_START = '09:00';
const DAY_MINUTES = 24 * 60;

/** By zone and date. Converting between zones is slow, and a report asks about each day many times. */
const clockChanges = new Map<string, boolean>();

/** The minutes of notice, if they were too few. Where the hour of the news is unknown, the days between the dates count. */
export function lateNotice(told: When, event: When, terms: NoticeTerms): number | undefined {
  const needed = terms.noticeHours * 60;
  const times = told.time ? { told: told.time, event: event.time ?? UNTIMED_START } : undefined;
  let minutes = 0;
  for (let date = told.date; date <= event.date && minutes < needed; date = addDays(date, 1)) {
    if (terms.skipsClosedDays && terms.calendar.isClosed(date)) continue;
    const start = { date, time: (date === told.date && times?.told) || MIDNIGHT };
    const end =
      date === event.date
        ? { date, time: times?.event ?? MIDNIGHT }
        : { date: addDays(date, 1), time: MIDNIGHT };
    const isOdd = times && clocksChangeOn(date, terms.timeZone);
    minutes += Math.max(0, isOdd ? elapsed(start, end, terms.timeZone) : minutesBetween(start, end));
  }
  return minutes < needed ? minutes : undefined;
}

/** The day on which the clocks change has 23 hours, or 25. */
function clocksChangeOn(date: IsoDate, zone: string): boolean {
  const key = `${zone} ${date}`;
  const changes =
    clockChanges.get(key) ??
    elapsed({ date, time: MIDNIGHT }, { date: addDays(date, 1), time: MIDNIGHT }, zone) !== DAY_MINUTES;
  clockChanges.set(key, changes);
  return changes;
}

function elapsed(start: Moment, end: Moment, zone: string): number {
  const instantOf = ({ date, time }: Moment): number =>
    DateTime.fromISO(`${date}T${time}`, { zone }).toMillis();
  return Math.round((instantOf(end) - instantOf(start)) / 60_000);
}
