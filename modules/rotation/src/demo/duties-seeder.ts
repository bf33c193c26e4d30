import { addDays, Catalog, type Demo, type DemoSeeder, mondayOf } from '#core';
import { injectable } from '#mvc';
import { DutyWriter } from '../duties/duty-writer';
import { Substitutions } from '../substitutions/substitutions';

const SATURDAY = 6;

@injectable()
export class DutiesSeeder implements DemoSeeder {
  constructor(
    private readonly catalog: Catalog,
    private readonly writer: DutyWriter,
    private readonly substitutions: Substitutions,
  ) {}

  async seed({ work: { actor }, now }: Demo): Promise<string> {
    const { interpreters } = await this.catalog.lists();
    const staff = interpreters.all.filter(({ isStaff, active }) => isStaff && active).map(({ id }) => id);
    const week = (weeks: number): string => addDays(mondayOf(now.date), 7 * weeks);
    const add = (
      name: string,
      description: string,
      weekday: number | null,
      members: number[],
    ): Promise<number> =>
      this.writer.create(
        actor,
        { name, description, weekday, onSchedule: true, sendsMail: false },
        { startDate: week(-8), members },
      );

    const scheduling = await add(
      'Scheduling',
      'Answers the phone, schedules new requests and staffs the next day.',
      null,
      staff.slice(0, 4),
    );
    const saturday = await add(
      'Saturday duty',
      'On call for presentments before the duty magistrate.',
      SATURDAY,
      staff.toReversed(),
    );
    await this.substitutions.swap({ actor, id: saturday }, { first: week(0), second: week(1) });
    const wednesday = { span: 'day', date: addDays(week(1), 2) } as const;
    await this.substitutions.arrange({ actor, id: scheduling }, wednesday, staff.at(-1) ?? null);
    return '2 rotating duties, with a swap and a substitute';
  }
}
