import { type CourtCalendar, type IsoDate, type IsoTime, minutesOf } from '#core';

const MINUTES_A_DAY = 24 * 60;

export interface When {
  readonly date: IsoDate;
  readonly time: IsoTime | null;
}

/** A clock that stands still while the court is closed. */
export class BusinessDays {
  private readonly following = new Map<IsoDate, IsoDate>();

  constructor(private readonly calendar: CourtCalendar) {}

  /** In whole days unless both times are known. Word that came after the event gave no notice. */
  between(told: When, event: When): number {
    const [start, end] = [this.whenOpen(told), this.whenOpen(event)];
    if (start.date > end.date) return 0;
    let days = 0;
    for (let date = start.date; date < end.date; date = this.after(date)) days++;
    const minutes = start.time && end.time ? minutesOf(end.time) - minutesOf(start.time) : 0;
    return Math.max(0, days + minutes / MINUTES_A_DAY);
  }

  private whenOpen(when: When): When {
    return this.calendar.isClosed(when.date) ? { date: this.after(when.date), time: '00:00' } : when;
  }

  /** Thousands of events walk over the same few days. */
  private after(date: IsoDate): IsoDate {
    let next = this.following.get(date);
    if (!next) this.following.set(date, (next = this.calendar.nextOpenDay(date)));
    return next;
  }
}
