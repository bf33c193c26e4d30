import fc from 'fast-check';
import { addDays, CourtCalendar, timeAt } from '#core';
import { PRESETS } from '../src/periods/presets';
import { BusinessDays } from '../src/rules/business-days';
import { durationOf } from '../src/rules/duration';

describe('notice', () => {
  const july4 = { name: 'Independence Day', month: 7, day: 4, weekday: null, firstYear: null };
  const days = new BusinessDays(new CourtCalendar([july4], [{ date: '2023-06-08', description: 'Smoke' }]));
  const when = (text) => ({ date: `2023-${text.slice(0, 5)}`, time: text.slice(6) || null });

  test.each([
    ['Friday afternoon for Monday morning', '05-05 15:00', '05-08 10:00', 0.79],
    ['Saturday for Tuesday', '05-06', '05-09 10:00', 1.42],
    ['Sunday night for Tuesday', '05-07 23:00', '05-09 10:00', 1.42],
    ['across a holiday in midweek', '07-03 10:00', '07-05 10:00', 1],
    ['across a one-day closing', '06-07 10:00', '06-09 10:00', 1],
    ['on a holiday', '07-04 16:00', '07-05 12:00', 0.5],
    ['over two weeks', '05-01 10:00', '05-15 10:00', 10],
    ['on the same day', '05-08 09:00', '05-08 15:00', 0.25],
    ['for an untimed event', '05-08 16:00', '05-09', 1],
    ['at an unknown time', '05-08', '05-10 09:00', 2],
    ['Friday for Saturday', '05-05 18:00', '05-06 10:00', 0.25],
    ['Saturday for Sunday', '05-06 09:00', '05-07 10:00', 0],
    ['an hour too late', '05-08 11:00', '05-08 10:00', 0],
    ['a day too late, but earlier in the day', '05-09 08:00', '05-08 16:00', 0],
  ])('given %s (%s for %s) is %d business days', (_, told, event, expected) => {
    expect(days.between(when(told), when(event))).toBeCloseTo(expected, 2);
  });

  test('adds up over any moment in between, and never exceeds the time that passed', () => {
    const at = (minutes) => ({
      date: addDays('2023-06-01', Math.floor(minutes / 1440)),
      time: timeAt(minutes % 1440),
    });
    fc.assert(
      fc.property(fc.array(fc.nat(60 * 1440), { minLength: 3, maxLength: 3 }), (minutes) => {
        const [a, b, c] = minutes.sort((x, y) => x - y);
        const whole = days.between(at(a), at(c));
        expect(days.between(at(a), at(b)) + days.between(at(b), at(c))).toBeCloseTo(whole, 6);
        expect(whole).toBeLessThanOrEqual((c - a) / 1440 + 1e-9);
      }),
    );
  });
});

test.each([
  ['QTD', '2023-05-10', '2023-04-01', '2023-05-10'],
  ['QTD', '2023-12-31', '2023-10-01', '2023-12-31'],
  ['PQ', '2023-05-10', '2023-01-01', '2023-03-31'],
  ['PQ', '2024-01-01', '2023-10-01', '2023-12-31'],
  ['PQ', '2024-03-31', '2023-10-01', '2023-12-31'],
  ['YTD', '2024-02-29', '2024-01-01', '2024-02-29'],
  ['PY', '2023-05-10', '2022-01-01', '2022-12-31'],
  ['FYTD', '2023-09-30', '2022-10-01', '2023-09-30'],
  ['FYTD', '2023-10-01', '2023-10-01', '2023-10-01'],
  ['PFY', '2023-05-10', '2021-10-01', '2022-09-30'],
  ['PFY', '2023-10-01', '2022-10-01', '2023-09-30'],
])('the preset %s on %s runs from %s to %s', (preset, today, from, to) => {
  expect(PRESETS[preset].on(today)).toEqual({ from, to });
});

test.each([
  ['10:00', '11:15', 30, 75, false],
  ['10:00', '10:00', 30, 0, false],
  ['10:00', null, 30, 30, true],
  ['10:00', null, null, 60, true],
  [null, '11:15', null, 60, true],
  ['10:00', '09:00', null, 60, true],
])(
  'an event from %s to %s, expected to take %s minutes, lasted %d (estimated: %s)',
  (time, endTime, expectedMinutes, minutes, isEstimate) => {
    const event = { time, endTime, expectedMinutes, type: { usualMinutes: 60 } };
    expect(durationOf(event)).toEqual({ minutes, isEstimate });
  },
);
