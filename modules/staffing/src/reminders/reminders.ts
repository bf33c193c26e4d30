import {
  addDays,
  counted,
  CourtClock,
  formatDate,
  groupBy,
  type Job,
  type ListedInterpreter,
  Settings,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { Briefings, EventRecords } from '#scheduling';
import { Letters } from '../engagements/letters';
import { blocksOf, summaryOf } from '../engagements/particulars';
import { PersonalLinks } from '../personal-page/personal-links';
import { staffingSettings } from '../settings/staffing-settings';
import { type Booking, NextDayBookings } from './next-day-bookings';
import { Reminder } from './reminder';

/** The first leaves the office an afternoon to replace somebody. The second is for what was assigned or moved since. */
export const REMINDER_TIMES = ['13:00', '18:00'] as const;

/** Sends each interpreter one mail with their work on the next court day. It leaves their status alone. */
@injectable()
export class Reminders implements Job {
  constructor(
    private readonly nextDay: NextDayBookings,
    private readonly settings: Settings,
    private readonly letters: Letters,
    private readonly links: PersonalLinks,
    private readonly briefings: Briefings,
    private readonly records: EventRecords,
    private readonly clock: CourtClock,
  ) {}

  async run(work: UnitOfWork): Promise<void> {
    const { reminded, remindsStaff } = (await this.settings.read(staffingSettings)).values;
    if (reminded === 'none') return;
    const now = this.clock.now();
    // A server that was down yesterday afternoon makes up for it in the morning.
    const span = await this.nextDay.after(now.time >= REMINDER_TIMES[0] ? now.date : addDays(now.date, -1));
    const bookings = (await this.nextDay.bookingsIn(span)).filter(
      ({ event, interpreter }) =>
        !event.hasBegun && interpreter.active && (remindsStaff || !interpreter.isStaff),
    );
    const isDue = ({ reminder, status }: Booking): boolean =>
      !reminder && (reminded === 'all' || status !== 'confirmed');
    for (const [interpreter, theirs] of groupBy(bookings, ({ interpreter }) => interpreter))
      if (theirs.some(isDue)) await this.remind(work, interpreter, theirs);
  }

  /** It lists all of their work, since a mail with some of it would read as if the rest were off. */
  private async remind(
    work: UnitOfWork,
    interpreter: ListedInterpreter,
    bookings: readonly Booking[],
  ): Promise<void> {
    const events = bookings.map(({ event }) => event);
    const dates = [...new Set(events.map(({ date }) => formatDate(date, 'short')))].join(' and ');
    const what =
      events.length === 1 && events[0]
        ? summaryOf([events[0]])
        : `${counted(events.length, 'assignment')} on ${dates}`;
    const isAwaited = bookings.some(({ status }) => status !== 'confirmed');
    const sent = await this.letters.toInterpreter(work, interpreter, {
      subject: `${isAwaited ? 'Please confirm' : 'Reminder'}: ${what}`,
      body: [
        `This is what we have you down for on ${dates}.`,
        ...bookings.flatMap(({ event, status }) =>
          blocksOf([event], { Confirmed: status === 'confirmed' ? 'yes' : 'not yet' }),
        ),
        await this.links.forMail(work, interpreter.id, {
          label: isAwaited
            ? 'Confirm or decline on your own page'
            : 'If you can no longer come, tell us on your own page',
        }),
      ],
    });
    if (!sent) return;
    for (const event of events) {
      const key = { eventId: event.id, interpreterId: interpreter.id };
      await work.deleteWhere(Reminder, key);
      await work.insertAll(Reminder, [{ ...key, terms: event.terms, mailId: sent.mailId }]);
      await this.noteFirstWord(work, key, sent.mailId);
    }
  }

  /** Whoever first hears of an event by its reminder expects to come, and so must be told if that changes. */
  private async noteFirstWord(
    work: UnitOfWork,
    { eventId, interpreterId }: Pick<Reminder, 'eventId' | 'interpreterId'>,
    mailId: number,
  ): Promise<void> {
    const earlier = (await this.briefings.of(eventId)).find((each) => each.interpreterId === interpreterId);
    if (!earlier?.knowledge.booked)
      await this.briefings.note(work, await this.records.get(eventId), interpreterId, { mailId });
  }
}
