import { addDays, daysBetween, type IsoDate, mondayOf, weekdayOnOrAfter } from '#core';

export type Span = 'day' | 'week';

export interface Stretch {
  readonly span: Span;
  /** A week goes by its Monday. */
  readonly date: IsoDate;
}

export interface LineUp<Who> {
  readonly startDate: IsoDate;
  readonly members: readonly Who[];
}

export interface Substitution<Who> extends Stretch {
  readonly person: Who;
}

export interface Rota<Who> {
  readonly weekday: number | null;
  readonly retiredOn: IsoDate | null;
  /** Earliest first. */
  readonly lineUps: readonly LineUp<Who>[];
  readonly substitutions: readonly Substitution<Who>[];
}

export interface Turn<Who> extends Stretch {
  /** Whose turn it is by the line-up. */
  readonly regular: Who;
  readonly assigned: Who;
}

/** Who has the duty on this date or, if it falls on one weekday, on the next such day. */
export function turnOn<Who>(rota: Rota<Who>, date: IsoDate): Turn<Who> | undefined {
  return turnFor(rota, stretchOf(rota, 'day', date));
}

/** The turn in this date's week, before any substitution for a single day of a week-long one. */
export function turnInWeek<Who>(rota: Rota<Who>, date: IsoDate): Turn<Who> | undefined {
  return turnFor(rota, stretchOf(rota, 'week', mondayOf(date)));
}

/** A duty that falls on one weekday has no other days, and no whole weeks. */
export function stretchOf({ weekday }: Pick<Rota<unknown>, 'weekday'>, span: Span, date: IsoDate): Stretch {
  if (weekday !== null) return { span: 'day', date: weekdayOnOrAfter(date, weekday) };
  return { span, date: span === 'week' ? mondayOf(date) : date };
}

/** A substitute for the day comes before one for the week. Neither shifts a later turn. */
export function turnFor<Who>(rota: Rota<Who>, { span, date }: Stretch): Turn<Who> | undefined {
  const regular = regularOn(rota, date);
  if (regular === undefined) return undefined;
  const substitute = (stretch: Stretch): Who | undefined =>
    rota.substitutions.find((each) => isSameStretch(each, stretch))?.person;
  const assigned =
    substitute({ span, date }) ?? substitute({ span: 'week', date: mondayOf(date) }) ?? regular;
  return { span, date, regular, assigned };
}

export function isSameStretch(a: Stretch, b: Stretch): boolean {
  return a.span === b.span && a.date === b.date;
}

export function lastDayOf({ span, date }: Stretch): IsoDate {
  return span === 'week' ? addDays(date, 6) : date;
}

/** The Mondays of this date's week and those after it. */
export function weeksFrom(date: IsoDate, count: number): IsoDate[] {
  return Array.from({ length: count }, (_, weeks) => addDays(mondayOf(date), 7 * weeks));
}

/** Weeks are counted in calendar days, which neither a year's end nor a change of the clocks disturbs. */
function regularOn<Who>({ lineUps, retiredOn }: Rota<Who>, date: IsoDate): Who | undefined {
  const lineUp = lineUps.findLast(({ startDate }) => startDate <= date);
  if (!lineUp || (retiredOn !== null && date >= retiredOn)) return undefined;
  const weeks = daysBetween(mondayOf(lineUp.startDate), mondayOf(date)) / 7;
  return lineUp.members[weeks % lineUp.members.length];
}
