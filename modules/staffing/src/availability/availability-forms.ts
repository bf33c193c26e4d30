import {
  addDays,
  type CourtCalendar,
  datesFrom,
  daysBetween,
  field,
  type Field,
  type FieldErrors,
  Form,
  isIsoDate,
  type IsoDate,
  mondayOf,
} from '#core';
import { NotFound, type Request } from '#mvc';
import { type Answer, ANSWER_NAMES } from './answers';
import type { Entry } from './availability-writer';
import { nextMonday, type Week } from './weeks';

const LONGEST_PERIOD = 366;

interface Period {
  readonly from: IsoDate;
  /** Without one, it is a single day. */
  readonly to: IsoDate | null;
}

/** The Monday of the address's `week`, or else next week's. */
export function weekAskedFor({ query }: Request, today: IsoDate): IsoDate {
  const date = new Form(query).value('week');
  if (date && !isIsoDate(date)) throw new NotFound('There is no such week.');
  return date ? mondayOf(date) : nextMonday(today);
}

/** Each day's answer, and beside it what the answer was when the form was opened. */
export function weekForm({ days }: Week): Form {
  return new Form(
    Object.fromEntries(
      days.flatMap(({ date, answer }) => [
        [`day-${date}`, answer],
        [`was-${date}`, answer],
      ]),
    ),
  );
}

/** Only the days that were changed in this form, so that what somebody else has entered meanwhile stands. */
export function readWeek(form: Form, days: Week['days']): Entry[] | undefined {
  const input = form.read(
    Object.fromEntries(days.map(({ date }) => [`day-${date}`, field.oneOf(ANSWER_NAMES)])),
  );
  if (!input) return undefined;
  return days.flatMap(({ date, closure, answer: stored }): Entry[] => {
    const answer = input[`day-${date}`];
    if (answer && answer !== form.value(`was-${date}`)) return [{ date, answer }];
    return form.value('rest') && stored === 'none' && !closure ? [{ date, answer: 'free' }] : [];
  });
}

export function periodFields(today: IsoDate): { from: Field<IsoDate>; to: Field<IsoDate | null> } {
  return { from: field.required(field.date(today), 'Enter the first day'), to: field.date(today) };
}

export function checkPeriod({ from, to }: Partial<Period>): FieldErrors<'to'> {
  if (!from || !to) return {};
  if (to < from) return { to: 'The last day must not be before the first' };
  return { to: to >= addDays(from, LONGEST_PERIOD) && 'Enter a year at most at one time' };
}

/** An absence runs through weekends and holidays. Being free is not taken to. */
export function entriesFor(
  { from, to }: Period,
  answer: Answer,
  calendar: CourtCalendar,
  note?: string,
): Entry[] {
  const dates = datesFrom(from, to ?? from);
  const isEveryDay = answer === 'away' || answer === 'none' || dates.every((date) => calendar.isClosed(date));
  return dates
    .filter((date) => isEveryDay || !calendar.isClosed(date))
    .map((date) => ({ date, answer, note }));
}

/** What an interpreter may answer for: from today, for a year. */
export function isOpenToAnswer(date: IsoDate, today: IsoDate): boolean {
  return date >= today && daysBetween(today, date) <= LONGEST_PERIOD;
}
