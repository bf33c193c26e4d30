import {
  addDays,
  dateFrom,
  type IsoDate,
  isWeekend,
  weekdayOf,
  weekdayOnOrAfter,
  WEEKDAYS,
  yearOf,
} from './dates';
import type { Closing, Holiday } from './entities';

type HolidayRule = Pick<Holiday, 'name' | 'month' | 'day' | 'weekday' | 'firstYear'>;

/** Which days the court is closed, in any year. */
export class CourtCalendar {
  private readonly closings: ReadonlyMap<IsoDate, string>;
  private readonly holidaysByYear = new Map<number, ReadonlyMap<IsoDate, string>>();

  constructor(
    private readonly holidays: readonly HolidayRule[],
    closings: readonly Pick<Closing, 'date' | 'description'>[],
  ) {
    this.closings = new Map(closings.map(({ date, description }) => [date, description]));
  }

  isClosed(date: IsoDate): boolean {
    return this.whyClosed(date) !== undefined;
  }

  whyClosed(date: IsoDate): string | undefined {
    const weekend = isWeekend(date) ? WEEKDAYS[weekdayOf(date)] : undefined;
    return this.closings.get(date) ?? this.holidaysIn(yearOf(date)).get(date) ?? weekend;
  }

  nextOpenDay(date: IsoDate, step: 1 | -1 = 1): IsoDate {
    const next = addDays(date, step);
    return this.isClosed(next) ? this.nextOpenDay(next, step) : next;
  }

  /** By the day on which each is observed. Next year's New Year's Day may be observed in this one. */
  holidaysIn(year: number): ReadonlyMap<IsoDate, string> {
    let observed = this.holidaysByYear.get(year);
    if (!observed) {
      const nearby = [year - 1, year, year + 1].flatMap((each) =>
        this.holidays.flatMap((rule) => observance(rule, each)),
      );
      observed = new Map(nearby.filter(([date]) => yearOf(date) === year).sort());
      this.holidaysByYear.set(year, observed);
    }
    return observed;
  }
}

/** A holiday on a Saturday is observed on the Friday before, and one on a Sunday on the Monday after. */
function observance(
  { name, month, day, weekday, firstYear }: HolidayRule,
  year: number,
): [IsoDate, string][] {
  const date = dateFrom(year, month, day);
  if (!date || year < (firstYear ?? 0)) return [];
  if (weekday !== null) return [[weekdayOnOrAfter(date, weekday), name]];
  return [
    isWeekend(date) ? [addDays(date, weekdayOf(date) === 0 ? 1 : -1), `${name} (observed)`] : [date, name],
  ];
}
