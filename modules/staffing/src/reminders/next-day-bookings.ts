import { In } from 'typeorm';
import {
  addDays,
  Catalog,
  Database,
  Interpreter,
  type IsoDate,
  type ListedInterpreter,
  type MailStatus,
  oneOf,
  Person,
} from '#core';
import { injectable } from '#mvc';
import { type AssignmentStatus, Schedule, type ScheduledEvent } from '#scheduling';

export interface Span {
  readonly first: IsoDate;
  readonly last: IsoDate;
}

export interface Booking {
  readonly event: ScheduledEvent;
  readonly interpreter: ListedInterpreter;
  readonly status: AssignmentStatus;
  /** How the reminder of the event as it now stands has fared, if there was one. */
  readonly reminder: MailStatus | undefined;
}

/** The assignments that come next. */
@injectable()
export class NextDayBookings {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
  ) {}

  /** The next court day, and any closed days before it: a Saturday can have presentments. */
  async after(date: IsoDate): Promise<Span> {
    return { first: addDays(date, 1), last: (await this.catalog.lists()).calendar.nextOpenDay(date) };
  }

  async bookingsIn({ first, last }: Span): Promise<Booking[]> {
    const events = (await this.schedule.between(first, last)).filter(({ isOn }) => isOn);
    const [among, ...ids] = oneOf(
      'r.event_id',
      events.map(({ id }) => id),
    );
    const reminders = await this.database.select<{
      eventId: number;
      interpreterId: number;
      terms: string;
      status: MailStatus;
    }>(
      `SELECT r.event_id AS eventId, r.interpreter_id AS interpreterId, r.terms, m.status
       FROM reminders r JOIN outbox m ON m.id = r.mail_id WHERE ${among}`,
      ids,
    );
    const reminderOf = (event: ScheduledEvent, { id }: ListedInterpreter): MailStatus | undefined =>
      reminders.find(
        (each) => each.eventId === event.id && each.interpreterId === id && each.terms === event.terms,
      )?.status;
    return events.flatMap((event) =>
      event.team.map((member) => ({ ...member, event, reminder: reminderOf(event, member.interpreter) })),
    );
  }

  async unconfirmedIn(span: Span): Promise<(Booking & { phones: string[]; email: string })[]> {
    const bookings = (await this.bookingsIn(span)).filter(({ status }) => status !== 'confirmed');
    const where = { id: In(bookings.map(({ interpreter }) => interpreter.id)) };
    const people = await this.database.reader.findBy(Person, where);
    const records = await this.database.reader.findBy(Interpreter, where);
    return bookings.map((booking) => {
      const isTheirs = ({ id }: { id: number }): boolean => id === booking.interpreter.id;
      const { mobilePhone = '', officePhone = '', email = '' } = people.find(isTheirs) ?? {};
      const phones = [mobilePhone, officePhone, records.find(isTheirs)?.homePhone ?? ''].filter(Boolean);
      return { ...booking, phones, email };
    });
  }
}
