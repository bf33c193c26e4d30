import { AvailabilityInquiry, type Encloser, type Enclosure, type Occasion } from '#admin';
import {
  CourtClock,
  isWeekend,
  type Job,
  type ListedInterpreter,
  Settings,
  type UnitOfWork,
  weekdayOf,
} from '#core';
import { injectable } from '#mvc';
import { calendarSettings } from '../calendars/calendar-settings';
import { PersonalLinks } from '../personal-page/personal-links';
import { nextMonday } from './weeks';

/** Puts each interpreter's own link into the mail that asks when they are free. */
@injectable()
export class AnswerLink implements Encloser {
  constructor(
    private readonly links: PersonalLinks,
    private readonly clock: CourtClock,
  ) {}

  enclosureFor({ id }: ListedInterpreter, occasion: Occasion): Enclosure | undefined {
    if (occasion.kind !== 'batch' || occasion.list !== 'availability') return undefined;
    const destination = {
      label: 'Mark your days for next week',
      route: 'own-days.week',
      parameters: { week: nextMonday(this.clock.today()) },
    };
    return {
      name: 'a private link at which to mark next week',
      make: async (work) => ({
        body: [
          'The quickest way to answer is on your own page. The link is yours alone, so please do not forward it.',
          await this.links.forMail(work, id, destination),
        ],
      }),
    };
  }
}

/** Runs daily, so that a day on which the server was down is made up for on the next. */
@injectable()
export class WeeklyQuestion implements Job {
  constructor(
    private readonly inquiry: AvailabilityInquiry,
    private readonly settings: Settings,
    private readonly clock: CourtClock,
  ) {}

  async run(work: UnitOfWork): Promise<void> {
    const { askOn } = (await this.settings.read(calendarSettings)).values;
    const today = this.clock.today();
    if (askOn !== null && weekdayOf(today) >= askOn && !isWeekend(today)) await this.inquiry.sendOnce(work);
  }
}
