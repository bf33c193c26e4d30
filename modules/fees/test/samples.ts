import { CourtCalendar, timeAt } from '#core';
import { RateCard } from '../src/rules/rate-card';
import { priceDay } from '../src/rules/workday';

export const DATE = '2023-05-08';

const rate = (interpreterClass, ...dollars) => {
  const [halfDay, fullDay, overtimeHour] = dollars.map((each) => each * 100);
  return {
    interpreterClass,
    interpreterId: null,
    firstDate: '2023-01-01',
    lastDate: null,
    halfDay,
    fullDay,
    overtimeHour,
  };
};

export const TERMS = {
  rates: new RateCard(
    [
      rate('certified', 320, 566, 80),
      rate('professionally qualified', 280, 495, 70),
      rate('language skilled', 190, 350, 44),
    ],
    [],
  ),
  noticeHours: 24,
  skipsClosedDays: false,
  timeZone: 'America/New_York',
  calendar: new CourtCalendar([], [{ date: '2023-07-04', description: 'Independence Day' }]),
};

export const LATE = { cancellation: {}, cancellationDate: DATE, cancellationTime: '00:00' };
export const TIMELY = { ...LATE, cancellationDate: '2023-05-01' };

export const interpreter = { id: 1 };

/** An assignment from an hour of the day, for so many minutes. */
export function booked(hour, minutes, { interpreterClass = 'certified', category = 'in', ...more } = {}) {
  const time = hour === null ? null : timeAt(Math.round(hour * 60));
  const team = [{ interpreter, interpreterClass }];
  const event = {
    date: DATE,
    time,
    endTime: null,
    expectedMinutes: minutes,
    type: { category },
    language: { id: 1 },
    team,
    ...more,
  };
  return { event, interpreter, interpreterClass };
}

export function priced(assignments, correction = undefined, expenses = []) {
  return priceDay({ interpreter, date: DATE, assignments, correction, expenses }, TERMS);
}
