/** A day on the court's calendar, as YYYY-MM-DD. Being text, it means the same in every time zone. */
export type IsoDate = string;

/** A wall-clock time, as HH:MM. */
export type IsoTime = string;

/** Both ends are included. */
export interface Period {
  readonly from: IsoDate;
  readonly to: IsoDate;
}

export interface Moment {
  readonly date: IsoDate;
  readonly time: IsoTime;
}

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const DAY_MS = 86_400_000;

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** Undefined where there is no such day. */
export function dateFrom(year: number, month: number, day: number): IsoDate | undefined {
  const text = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  return isIsoDate(text) ? text : undefined;
}

export function isIsoDate(text: string): boolean {
  return /^(19|20|21)\d\d-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text) && addDays(text, 0) === text;
}

export function partsOf(date: IsoDate): { year: string; month: string; day: string } {
  return { year: date.slice(0, 4), month: date.slice(5, 7), day: date.slice(8, 10) };
}

export function yearOf(date: IsoDate): number {
  return Number(date.slice(0, 4));
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function datesFrom(first: IsoDate, last: IsoDate): IsoDate[] {
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, days) => addDays(first, days));
}

/** Sunday is 0. */
export function weekdayOf(date: IsoDate): number {
  return new Date(date).getUTCDay();
}

export function isWeekend(date: IsoDate): boolean {
  return weekdayOf(date) % 6 === 0;
}

export function weekdayOnOrAfter(date: IsoDate, weekday: number): IsoDate {
  return addDays(date, (weekday - weekdayOf(date) + 7) % 7);
}

export function mondayOf(date: IsoDate): IsoDate {
  return weekdayOnOrAfter(addDays(date, -6), 1);
}

export function minutesOf(time: IsoTime): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

/** From minutes after midnight, held within the day. */
export function timeAt(minutes: number): IsoTime {
  const withinDay = Math.min(minutes, 24 * 60 - 1);
  return `${twoDigits(Math.floor(withinDay / 60))}:${twoDigits(withinDay % 60)}`;
}

export function minutesBetween(from: Moment, to: Moment): number {
  return daysBetween(from.date, to.date) * 24 * 60 + minutesOf(to.time) - minutesOf(from.time);
}
