import { addDays, datesFrom, type IsoDate, mondayOf, MONTHS, partsOf } from '#core';

export interface Month {
  readonly name: string;
  /** Whole weeks from Monday to Sunday, so with some days of the months around it. */
  readonly weeks: IsoDate[][];
  readonly first: IsoDate;
  readonly last: IsoDate;
  /** The first days of the months before and after. */
  readonly previous: IsoDate;
  readonly next: IsoDate;
}

export function monthOf(date: IsoDate): Month {
  const { year, month } = partsOf(date);
  const start = startOfMonth(date);
  const next = startOfMonth(addDays(start, 31));
  const [first, last] = [mondayOf(start), addDays(mondayOf(addDays(next, -1)), 6)];
  const mondays = datesFrom(first, last).filter((_, index) => index % 7 === 0);
  return {
    name: `${MONTHS[Number(month) - 1]} ${year}`,
    weeks: mondays.map((monday) => datesFrom(monday, addDays(monday, 6))),
    first,
    last,
    previous: startOfMonth(addDays(start, -1)),
    next,
  };
}

function startOfMonth(date: IsoDate): IsoDate {
  return `${date.slice(0, 8)}01`;
}
