import { addDays, CourtClock, datesFrom, type Job, mondayOf, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { Duties } from '../duties/duties';
import { DutyNotices, peopleOf } from './duty-notices';
import { stretchesOf } from './handovers';

/** Each Friday, tells those who have a duty in the week to come. */
@injectable()
export class DutyReminders implements Job {
  constructor(
    private readonly duties: Duties,
    private readonly notices: DutyNotices,
    private readonly clock: CourtClock,
  ) {}

  async run(work: UnitOfWork): Promise<void> {
    const today = this.clock.today();
    // After a weekend with the server down, the week to come has begun.
    const monday = mondayOf(addDays(today, 3));
    const dates = datesFrom(monday, addDays(monday, 6)).filter((date) => date >= today);
    for (const duty of await this.duties.all()) {
      for (const person of peopleOf(duty).values()) {
        const stretches = stretchesOf(duty, person.id, dates);
        if (stretches.length > 0) await this.notices.remind(work, duty, person, stretches);
      }
    }
  }
}
