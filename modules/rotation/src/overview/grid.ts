import { formatDate, type IsoDate, mondayOf, type Table } from '#core';
import type { Member, StoredDuty } from '../duties/duties';
import { type Substitution, type Turn, turnInWeek, weeksFrom } from '../duties/turns';

export const WEEKS_SHOWN = 13;

export interface GridCell {
  readonly duty: StoredDuty;
  readonly turn: Turn<Member> | undefined;
  /** The single days of a week-long turn that someone else has. */
  readonly days: readonly Substitution<Member>[];
}

export interface Grid {
  readonly duties: readonly StoredDuty[];
  readonly weeks: readonly { readonly monday: IsoDate; readonly cells: readonly GridCell[] }[];
}

/** Weeks by duties. One that was retired before these weeks is left out. */
export function gridOf(all: readonly StoredDuty[], from: IsoDate): Grid {
  const duties = all.filter(({ retiredOn }) => retiredOn === null || retiredOn > mondayOf(from));
  const weeks = weeksFrom(from, WEEKS_SHOWN).map((monday) => ({
    monday,
    cells: duties.map((duty) => cellOf(duty, monday)),
  }));
  return { duties, weeks };
}

export function cellOf(duty: StoredDuty, monday: IsoDate): GridCell {
  const turn = turnInWeek(duty, monday);
  const days = duty.substitutions.filter(
    ({ span, date, person }) =>
      turn?.span === 'week' && span === 'day' && mondayOf(date) === monday && person !== turn.assigned,
  );
  return { duty, turn, days };
}

export function tableOf({ duties, weeks }: Grid): Table {
  const inWords = ({ turn, days }: GridCell): string =>
    [
      turn?.assigned.name ?? '',
      ...days.map(({ date, person }) => `${formatDate(date, 'short')}: ${person.name}`),
    ].join('; ');
  return {
    columns: ['week_of', ...duties.map(({ name }) => name)],
    rows: weeks.map(({ monday, cells }) => [monday, ...cells.map(inWords)]),
  };
}
