import { addDays, type Changes, formatDate, type IsoDate } from '#core';
import type { DayMarks } from './marks';

/** What can be said of a day, in the order in which it is offered. */
export const ANSWERS = {
  free: { label: 'Free', morning: 'free', afternoon: 'free' },
  morning: { label: 'Morning only', morning: 'free', afternoon: 'away' },
  afternoon: { label: 'Afternoon only', morning: 'away', afternoon: 'free' },
  away: { label: 'Away', morning: 'away', afternoon: 'away' },
  none: { label: 'No answer', morning: null, afternoon: null },
} as const satisfies Record<string, DayMarks & { label: string }>;

export type Answer = keyof typeof ANSWERS;

export const ANSWER_NAMES = Object.keys(ANSWERS) as Answer[];

export interface DayChange {
  readonly date: IsoDate;
  readonly was: string;
  readonly now: string;
}

export function answerIn(day: DayMarks | undefined): Answer {
  if (!day) return 'none';
  if (day.morning === 'away') return day.afternoon === 'away' ? 'away' : 'afternoon';
  return day.afternoon === 'away' ? 'morning' : 'free';
}

/** "Away (Annual leave)". */
export function inWords(answer: Answer, note = ''): string {
  return note ? `${ANSWERS[answer].label} (${note})` : ANSWERS[answer].label;
}

/** For the history. Days in a row that changed alike are one line. */
export function describeChanges(days: readonly DayChange[]): Changes {
  const runs: (DayChange & { last: IsoDate })[] = [];
  for (const day of days) {
    const run = runs.at(-1);
    if (run?.last === addDays(day.date, -1) && run.was === day.was && run.now === day.now)
      run.last = day.date;
    else runs.push({ ...day, last: day.date });
  }
  return Object.fromEntries(
    runs.map(({ date, last, was, now }) => [
      date === last ? formatDate(date) : `${formatDate(date, 'short')} to ${formatDate(last)}`,
      [was, now],
    ]),
  );
}
