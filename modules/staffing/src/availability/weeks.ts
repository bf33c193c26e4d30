import { addDays, Catalog, datesFrom, type IsoDate, isWeekend, mondayOf } from '#core';
import { injectable } from '#mvc';
import type { ScheduledEvent } from '#scheduling';
import { type Answer, answerIn } from './answers';
import { Availability } from './availability';
import { Bookings } from './bookings';
import type { MarkedDay } from './marked-day';
import { isAway, type Marks } from './marks';

/** One interpreter's day. */
export interface Day {
  readonly date: IsoDate;
  readonly answer: Answer;
  readonly note: string;
  readonly events: readonly ScheduledEvent[];
  /** They are away for one of those events. */
  readonly hasConflict: boolean;
}

export interface Week {
  readonly monday: IsoDate;
  readonly days: readonly (Day & { readonly closure: string | undefined })[];
}

export function dayOf(
  date: IsoDate,
  marks: Marks<MarkedDay> | undefined,
  bookings: readonly ScheduledEvent[],
): Day {
  const events = bookings.filter((event) => event.date === date);
  return {
    date,
    answer: answerIn(marks?.get(date)),
    note: marks?.get(date)?.note ?? '',
    events,
    hasConflict: events.some((event) => isAway(marks, event)),
  };
}

/** Monday to Friday, and a day of the weekend that has work on it. */
export function daysShown(monday: IsoDate, events: readonly ScheduledEvent[]): IsoDate[] {
  return datesFrom(monday, addDays(monday, 6)).filter(
    (date) => !isWeekend(date) || events.some((event) => event.date === date),
  );
}

export function nextMonday(today: IsoDate): IsoDate {
  return addDays(mondayOf(today), 7);
}

/** Reads one interpreter's calendar. */
@injectable()
export class Weeks {
  constructor(
    private readonly availability: Availability,
    private readonly bookings: Bookings,
    private readonly catalog: Catalog,
  ) {}

  async of(interpreterId: number, monday: IsoDate): Promise<Week> {
    const sunday = addDays(monday, 6);
    const marks = await this.availability.of(interpreterId, monday, sunday);
    const events = await this.bookings.of(interpreterId, monday, sunday);
    const { calendar } = await this.catalog.lists();
    const days = daysShown(monday, events).map((date) => ({
      ...dayOf(date, marks, events),
      closure: calendar.whyClosed(date),
    }));
    return { monday, days };
  }

  from(interpreterId: number, monday: IsoDate, count: number): Promise<Week[]> {
    return Promise.all(
      Array.from({ length: count }, (_, index) => this.of(interpreterId, addDays(monday, 7 * index))),
    );
  }
}
