import { In } from 'typeorm';
import { Catalog, counted, type Demo, type DemoSeeder, formatDate } from '#core';
import { injectable } from '#mvc';
import { Assignment, Schedule } from '#scheduling';

/** Leaves most of the next court day unstaffed, so that there is a day to propose. */
@injectable()
export class OpenDaySeeder implements DemoSeeder {
  constructor(
    private readonly catalog: Catalog,
    private readonly schedule: Schedule,
  ) {}

  async seed({ work, now }: Demo): Promise<string> {
    const date = (await this.catalog.lists()).calendar.nextOpenDay(now.date);
    const emptied = (await this.schedule.on(date)).filter(
      (event, index) => index % 4 > 0 && !event.cancellation,
    );
    await work.deleteWhere(Assignment, { eventId: In(emptied.map(({ id }) => id)) });
    const places = (await this.schedule.on(date)).reduce((sum, { unfilledSlots }) => sum + unfilledSlots, 0);
    if (places === 0) return 'no day to propose, since the next court day is empty';
    return `${counted(places, 'unfilled slot')} to propose on ${formatDate(date)}`;
  }
}
