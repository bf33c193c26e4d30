import { addDays, type IsoDate, type Period } from '#core';

/** Both days are included. */
export interface Dated {
  readonly firstDate: IsoDate;
  readonly lastDate: IsoDate;
}

export function periodOf({ firstDate, lastDate }: Dated): Period {
  return { from: firstDate, to: lastDate };
}

export function covers({ firstDate, lastDate }: Dated, date: IsoDate): boolean {
  return firstDate <= date && date <= lastDate;
}

export function overlaps({ firstDate, lastDate }: Dated, { from, to }: Period): boolean {
  return firstDate <= to && from <= lastDate;
}

/** The part of the period between two days. It ends before it begins where there is none. */
export function within({ from, to }: Period, earliest: IsoDate | null, latest: IsoDate = to): Period {
  return { from: earliest && earliest > from ? earliest : from, to: latest < to ? latest : to };
}

/** The stretches of the period that are not taken. `taken` is in order, and doesn't overlap. */
export function gapsIn(period: Period, taken: readonly Dated[]): Period[] {
  const gaps: Period[] = [];
  let { from } = period;
  for (const { firstDate, lastDate } of taken.filter((each) => overlaps(each, period))) {
    gaps.push({ from, to: addDays(firstDate, -1) });
    from = addDays(lastDate, 1);
  }
  return [...gaps, { from, to: period.to }].filter((gap) => gap.from <= gap.to);
}

export function monthOf(date: IsoDate): Period {
  const startOf = (day: IsoDate): IsoDate => `${day.slice(0, 7)}-01`;
  return { from: startOf(date), to: addDays(startOf(addDays(startOf(date), 31)), -1) };
}
