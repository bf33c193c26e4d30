import {
  foldLines,
  ICalCalendar,
  ICalCalendarMethod,
  ICalEvent,
  type ICalEventData,
  ICalEventStatus,
  ICalEventTransparency,
} from 'ical-generator';
import { addDays, Clock, CourtClock, Office, Signer } from '#core';
import { injectable } from '#mvc';
import type { CalendarItem } from './appointment';

const REFRESH_SECONDS = 15 * 60;
const ITEMS_PER_STEP = 50;

/** Writes iCalendar (RFC 5545). Times are UTC, so that no reader needs to know the court's zone. */
@injectable()
export class ICalendar {
  constructor(
    private readonly office: Office,
    private readonly signer: Signer,
    private readonly courtClock: CourtClock,
    private readonly clock: Clock,
  ) {}

  /** In steps, since the library folds lines slowly, and other requests would wait. */
  async *feed(name: string, items: readonly CalendarItem[]): AsyncGenerator<string> {
    const calendar = newCalendar(ICalCalendarMethod.PUBLISH);
    // The library escapes an event's text, but not the calendar's name, so that holds nothing typed.
    calendar.name(name).ttl(REFRESH_SECONDS);
    const empty = written(calendar);
    const end = empty.lastIndexOf('END:VCALENDAR');
    yield empty.slice(0, end);
    for (let start = 0; start < items.length; start += ITEMS_PER_STEP) {
      const step = items.slice(start, start + ITEMS_PER_STEP);
      yield foldLines(step.map((item) => new ICalEvent(this.eventOf(item), calendar).toString()).join(''));
      await new Promise(setImmediate);
    }
    yield empty.slice(end);
  }

  /** Published, and not a meeting request: a calendar's Accept button would answer into a mailbox that nothing reads. */
  attachment(item: CalendarItem): { contentType: string; content: string } {
    const method = item.isCancelled ? ICalCalendarMethod.CANCEL : ICalCalendarMethod.PUBLISH;
    const email = this.office.settings.officeEmail;
    const organizer = email ? { name: 'Interpreters Office', email } : null;
    return {
      contentType: `text/calendar; charset=utf-8; method=${method}`,
      content: written(newCalendar(method).events([{ ...this.eventOf(item), organizer }])),
    };
  }

  private eventOf(item: CalendarItem): ICalEventData {
    const { key, sequence, title, place, lines, isCancelled } = item;
    return {
      id: `${key}@${this.installation()}`,
      sequence,
      stamp: this.clock.now(),
      ...this.timesOf(item),
      summary: isCancelled ? `Cancelled: ${title}` : title,
      location: place || null,
      description: lines.join('\n') || null,
      status: isCancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
      transparency: isCancelled ? ICalEventTransparency.TRANSPARENT : ICalEventTransparency.OPAQUE,
    };
  }

  private timesOf({ date, time, minutes }: CalendarItem): { start: Date; end: Date; allDay: boolean } {
    if (!time) return { start: new Date(date), end: new Date(addDays(date, 1)), allDay: true };
    const start = this.courtClock.instantOf({ date, time });
    return { start, end: new Date(start.getTime() + minutes * 60_000), allDay: false };
  }

  /** Unlike the server's address, it stays the same when the office moves to another host. */
  private installation(): string {
    return `${Buffer.from(this.signer.sign('calendar'), 'base64url').toString('hex', 0, 8)}.interpreters-office`;
  }
}

function newCalendar(method: ICalCalendarMethod): ICalCalendar {
  return new ICalCalendar({ prodId: { company: 'Interpreters Office', product: 'Schedule' }, method });
}

/** The library leaves the last line without its end. */
function written(calendar: ICalCalendar): string {
  return `${calendar.toString()}\r\n`;
}
