import { addDays, counted, type Demo, type DemoSeeder, mondayOf, type Random } from '#core';
import { injectable } from '#mvc';
import { type Answer, ANSWERS } from './answers';
import { type GridRow, Grids } from './grid';
import { MarkedDay } from './marked-day';
import { halvesOf } from './marks';
import type { Day } from './weeks';

/** The share of those asked who have answered for this week, the next, and the one after. */
const ANSWERED = [0.9, 0.75, 0.2];
const LIKELY: Answer[] = ['free', 'free', 'free', 'free', 'morning', 'afternoon', 'away', 'away'];
const LEAVE = ['Annual leave', 'Training', 'Annual leave'];

/** Nobody is away for an event to which they are assigned. */
@injectable()
export class AvailabilitySeeder implements DemoSeeder {
  constructor(private readonly grids: Grids) {}

  async seed({ work, random, now }: Demo): Promise<string> {
    const marked: MarkedDay[] = [];
    const onLeave = new Set<number>();
    for (const [index, share] of ANSWERED.entries()) {
      const monday = addDays(mondayOf(now.date), 7 * index);
      const { columns, rows } = await this.grids.of({ monday, language: null, show: null });
      const open = columns.filter(({ closure }) => !closure).map(({ date }) => date);
      const openDaysOf = ({ days }: GridRow): Day[] => days.filter(({ date }) => open.includes(date));

      for (const row of rows.filter(({ group }) => group === 'Asked each week' && random.chance(share)))
        marked.push(...openDaysOf(row).map((day) => mark(row, day, answerFor(day, random))));

      const [leave] = rows
        .filter(({ group, interpreter }) => group === 'Staff' && !onLeave.has(interpreter.id))
        .map((row) => ({ row, days: longestIdleRun(openDaysOf(row)) }))
        .sort((a, b) => b.days.length - a.days.length);
      if (!leave?.days.length) continue;
      onLeave.add(leave.row.interpreter.id);
      marked.push(...leave.days.map((day) => mark(leave.row, day, 'away', LEAVE[index])));
    }
    await work.insertAll(MarkedDay, marked);
    return `${counted(marked.length, 'day')} marked free or away, with leave for ${onLeave.size} of the staff`;
  }
}

function answerFor({ events }: Day, random: Random): Answer {
  const answer = random.pick(LIKELY);
  return events.flatMap(halvesOf).some((half) => ANSWERS[answer][half] === 'away') ? 'free' : answer;
}

function longestIdleRun(days: readonly Day[]): Day[] {
  let [longest, run]: [Day[], Day[]] = [[], []];
  for (const day of days) {
    run = day.events.length > 0 ? [] : [...run, day];
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

function mark({ interpreter }: GridRow, { date }: Day, answer: Answer, note = ''): MarkedDay {
  const { morning, afternoon } = ANSWERS[answer];
  return { interpreterId: interpreter.id, date, morning, afternoon, note };
}
