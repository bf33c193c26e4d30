import { type CourtCalendar, formatDate, formatMoment, minutesBetween, type Moment } from '#core';

/** The earliest time that a request made now may be for. On a closed day, notice runs from the next open one. */
export function deadlineAt(now: Moment, businessDays: number, calendar: CourtCalendar): Moment {
  const start = calendar.isClosed(now.date) ? { date: calendar.nextOpenDay(now.date), time: '00:00' } : now;
  let { date } = start;
  for (let day = 0; day < businessDays; day++) date = calendar.nextOpenDay(date);
  return { date, time: start.time };
}

function formatDeadline({ date, time }: Moment): string {
  return time === '00:00' ? formatDate(date) : formatMoment(date, time);
}

export class Deadline {
  constructor(
    readonly earliest: Moment,
    readonly businessDays: number,
    private readonly officePhone: string,
  ) {}

  get text(): string {
    return formatDeadline(this.earliest);
  }

  /** Ends a sentence. */
  get phoneUs(): string {
    return `phone the Interpreters Office${this.officePhone && ` at ${this.officePhone}`}`;
  }

  admits(moment: Moment): boolean {
    return minutesBetween(this.earliest, moment) >= 0;
  }

  /** Whether it is too late to change what is set for this time. */
  hasReached(moment: Moment): boolean {
    return minutesBetween(this.earliest, moment) <= 0;
  }
}
