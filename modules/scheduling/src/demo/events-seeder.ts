import { Accounts, addDays, Catalog, counted, type Demo, type DemoSeeder, type IsoDate, People } from '#core';
import { injectable } from '#mvc';
import { Defendant } from '../defendants/defendant';
import { Assignment, CourtEvent, EventDefendant } from '../events/entities';
import { usualValuesOf } from '../events/usual-values';
import { SampleCases } from './sample-cases';
import { SampleDays } from './sample-days';

const USUAL_EVENTS = 4000;
const DAYS_AHEAD = 28;
const [QUIETEST, BUSIEST] = [25, 60];

@injectable()
export class EventsSeeder implements DemoSeeder {
  constructor(
    private readonly catalog: Catalog,
    private readonly people: People,
    private readonly accounts: Accounts,
  ) {}

  async seed({ work, random, now, events: total = USUAL_EVENTS }: Demo): Promise<string> {
    const lists = await this.catalog.lists();
    const userIds = (await this.accounts.all())
      .filter(({ role }) => role !== 'submitter')
      .map(({ id }) => id);
    const cases = new SampleCases(random, lists);
    const days = new SampleDays(random, lists, cases, { now, people: await this.people.offered(), userIds });

    // Planned backwards from the last day, so that a larger office has more years and no busier days.
    const plan: [IsoDate, number][] = [];
    let date = addDays(now.date, Math.min(DAYS_AHEAD, Math.floor(total / BUSIEST / 2)) + 1);
    for (let left = total; left > 0;) {
      date = lists.calendar.nextOpenDay(date, -1);
      const count = left <= BUSIEST ? left : random.between(QUIETEST, Math.min(BUSIEST, left - QUIETEST));
      plan.push([date, count]);
      left -= count;
    }

    for (const [day, count] of plan.reverse()) {
      const samples = days.on(day, count);
      await work.insertAll(Defendant, cases.takeNewDefendants());
      await work.insertAll(
        CourtEvent,
        samples.map(({ event }) => ({ ...event, ...usualValuesOf(event, lists) })),
      );
      await work.insertAll(
        EventDefendant,
        samples.flatMap(({ defendants }) => defendants),
      );
      await work.insertAll(
        Assignment,
        samples.flatMap(({ assignments }) => assignments),
      );
    }
    return `${counted(total, 'event')} on ${counted(plan.length, 'court day')}`;
  }
}
