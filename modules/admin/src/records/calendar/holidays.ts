import { CourtCalendar, dateFrom, formatDate, Holiday, type IsoDate, MONTHS, WEEKDAYS, yearOf } from '#core';
import { type DetailsOf, lookupKind, NAME } from '../lookups/lookup-kind';
import { ACTIVE, property } from '../property';
import type { RecordKind } from '../record-kind';
import { eventsOnClosedDays } from './events-on-closed-days';

const COMMON_YEAR = 2023;

const rows = lookupKind({
  Entity: Holiday,
  table: 'holidays',
  name: 'holidays',
  path: '/admin/holidays',
  noun: 'holiday',
  title: 'Holidays',
  about: 'Each is a rule, so no year needs entering. One on a weekend is observed on the Friday or Monday.',
  columns: ['month', 'day', 'weekday'],
  properties: () => ({
    name: NAME,
    month: property.required(
      property.oneOf(
        'Month',
        MONTHS.map((name, index) => [index + 1, name] as const),
        { width: 4 },
      ),
      'Choose the month',
    ),
    day: property.required(property.number('Day', 1, 31, { width: 2 }), 'Enter the day of the month'),
    weekday: property.oneOf(
      'Falls on',
      WEEKDAYS.map((name, index) => [index, `the first ${name} from that day`] as const),
      { width: 6, blank: 'that very day', hint: 'The third Monday is the first from the 15th.' },
    ),
    firstYear: property.number('First year', 1900, 2199, { hint: 'Earlier years stay as they were.' }),
    active: {
      ...ACTIVE,
      control: { ...ACTIVE.control, hint: 'An inactive holiday closes the court in no year.' },
    },
  }),

  remarks(details, { today }) {
    const [next] = comingDates(details, today);
    return { name: next ? { text: `next on ${formatDate(next)}` } : undefined };
  },

  errors: ({ details: { month, day } }) => ({
    day: !dateFrom(COMMON_YEAR, month, day) && 'Enter a day that this month has in every year',
  }),

  warnings(change) {
    const { details, before, today } = change;
    const alreadyClosed = before ? comingDates(before.details, today) : [];
    return eventsOnClosedDays(
      change,
      comingDates(details, today).filter((date) => !alreadyClosed.includes(date)),
    );
  },
});

export const holidays: RecordKind<DetailsOf<Holiday>> = {
  ...rows,
  load: async (context, id) =>
    (await rows.load(context, id)).sort(
      ({ details: a }, { details: b }) => a.month - b.month || a.day - b.day,
    ),
};

function comingDates(holiday: DetailsOf<Holiday>, today: IsoDate): IsoDate[] {
  const calendar = new CourtCalendar(holiday.active ? [holiday] : [], []);
  const years = [yearOf(today), yearOf(today) + 1];
  return years.flatMap((year) => [...calendar.holidaysIn(year).keys()]).filter((date) => date >= today);
}
