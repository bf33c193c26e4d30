import type { Parsed } from '../text/parsed';
import { datesFrom, daysBetween, type IsoDate, isWeekend } from './dates';
import { parseDate } from './parse-date';

const MAX_DATES = 60;

/** A comma separates dates, except the ones in "Mon, Mar 15, 2027". */
const SEPARATOR =
  /[;\n]|\band\b|(?<!\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?),(?!\s*\d{4}\s*(?:$|[,;\n]|[a-z]|[-–]\s))/i;
const RANGE = /\b(?:to|through|thru)\b|\s[-–]\s|–|(?<=\/\d{1,4})-(?=\d{1,2}\/)/i;

/** Reads "3/16, 3/18, Mar 22 to Mar 26". A range stands for the days in it on which the court is open. */
export function parseDateList(
  typed: string,
  today: IsoDate,
  isClosed: (date: IsoDate) => boolean = isWeekend,
): Parsed<IsoDate[]> {
  const dates = new Set<IsoDate>();
  const tooMany = { problem: `Enter at most ${MAX_DATES} dates at once` };
  for (const item of typed.split(SEPARATOR).filter((part) => part.trim())) {
    const ends: IsoDate[] = [];
    for (const end of item.split(RANGE)) {
      const parsed = parseDate(end, today);
      if ('problem' in parsed) return { problem: `“${item.trim()}”: ${parsed.problem}` };
      ends.push(parsed.value);
    }
    const [first = '', last] = ends;
    if (ends.length > 2 || (last && last < first)) {
      return { problem: `“${item.trim()}”: Enter a range as its first day, then “to”, then its last` };
    }
    if (last && daysBetween(first, last) > 2 * MAX_DATES) return tooMany;
    const days = last ? datesFrom(first, last).filter((date) => !isClosed(date)) : [first];
    if (days.length === 0) return { problem: `“${item.trim()}”: The court is closed on all of these days` };
    for (const date of days) dates.add(date);
  }
  return dates.size > MAX_DATES ? tooMany : { value: [...dates].sort() };
}
