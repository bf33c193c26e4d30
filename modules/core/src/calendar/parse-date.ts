import type { Parsed } from '../text/parsed';
import {
  addDays,
  dateFrom,
  type IsoDate,
  MONTHS,
  weekdayOf,
  weekdayOnOrAfter,
  WEEKDAYS,
  yearOf,
} from './dates';
import { formatDate } from './format';

/** Which way to look for a date that is typed without its year. */
export type Leaning = 'ahead' | 'behind';

const RELATIVE = new Map([
  ['today', 0],
  ['tomorrow', 1],
  ['tmrw', 1],
  ['yesterday', -1],
]);

const YEAR = "'?(?<year>\\d{4}|\\d{2})";
const SPELLINGS = [
  '(?<year>\\d{4})[-/. ](?<month>\\d{1,2}|[a-z]{3,})[-/. ](?<day>\\d{1,2})',
  '(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)',
  `(?<month>\\d\\d)(?<day>\\d\\d)${YEAR}`,
  `(?<month>\\d{1,2})[-/. ](?<day>\\d{1,2})(?:[-/. ]${YEAR})?`,
  `(?<month>[a-z]{3,})[-/ ]?(?<day>\\d{1,2})(?:[-/ ]${YEAR})?`,
  `(?<day>\\d{1,2})[-/ ]?(?<month>[a-z]{3,})(?:[-/ ]?${YEAR})?`,
].map((spelling) => new RegExp(`^${spelling}$`));

const UNREADABLE = { problem: 'Enter a date such as 3/15/27, 2027-03-15, Mar 15 or tomorrow' };

/** Numbers are read month first, as in the United States. */
export function parseDate(typed: string, today: IsoDate, leaning: Leaning = 'ahead'): Parsed<IsoDate> {
  const text = typed
    .toLowerCase()
    .replace(/\p{Pd}/gu, '-')
    .replace(/(?<=\d)(st|nd|rd|th)\b|(?<=[a-z])\.|\bof\b|,/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ ?([-/]) ?/g, '$1')
    .trim();
  const offset = RELATIVE.get(text);
  if (offset !== undefined) return { value: addDays(today, offset) };

  const [firstWord = '', ...rest] = text.split(' ');
  const weekday = indexOfName(WEEKDAYS, firstWord);
  if (weekday < 0) return parseCalendarDate(text, today, leaning);
  if (rest.length === 0)
    return { value: weekdayOnOrAfter(addDays(today, leaning === 'ahead' ? 1 : -7), weekday) };

  const parsed = parseCalendarDate(rest.join(' '), today, leaning);
  if ('problem' in parsed || weekdayOf(parsed.value) === weekday) return parsed;
  return {
    problem: `That date is ${formatDate(parsed.value, 'long')}. Correct the date or the day of the week`,
  };
}

function parseCalendarDate(text: string, today: IsoDate, leaning: Leaning): Parsed<IsoDate> {
  const groups = SPELLINGS.map((spelling) => spelling.exec(text)?.groups).find(Boolean);
  if (!groups?.month) return UNREADABLE;
  const month = /\d/.test(groups.month) ? Number(groups.month) : indexOfName(MONTHS, groups.month) + 1;
  if (month === 0) return UNREADABLE;

  const day = Number(groups.day);
  const date = groups.year
    ? dateFrom(fullYear(groups.year, today), month, day)
    : nearby(month, day, today, leaning);
  return date
    ? { value: date }
    : { problem: 'There is no such date. Enter the month, then the day, then the year' };
}

function fullYear(digits: string, today: IsoDate): number {
  if (digits.length === 4) return Number(digits);
  return 2000 + Number(digits) > yearOf(today) + 20 ? 1900 + Number(digits) : 2000 + Number(digits);
}

/** Within the twelve months that begin two months ago or, looking behind, that end a month from now. */
function nearby(month: number, day: number, today: IsoDate, leaning: Leaning): IsoDate | undefined {
  const start = addDays(today, leaning === 'ahead' ? -61 : -334);
  const passed = month * 100 + day < Number(start.slice(5).replace('-', ''));
  return dateFrom(yearOf(start) + Number(passed), month, day);
}

function indexOfName(names: string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
}
