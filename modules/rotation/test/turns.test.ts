import fc from 'fast-check';
import { DateTime } from 'luxon';
import { turnOn } from '../src/duties/turns';

const ABC = { startDate: '2024-01-01', members: ['A', 'B', 'C'] };
const rota = (more = {}) => ({ weekday: null, retiredOn: null, lineUps: [ABC], substitutions: [], ...more });
const assigned = (duty, ...dates) => dates.map((date) => turnOn(duty, date)?.assigned);

test('members take a week each, and before the start nobody has the duty', () => {
  expect(assigned(rota(), '2024-01-14', '2024-01-24', '2024-02-07', '2023-12-31')).toEqual([
    'B',
    'A',
    'C',
    undefined,
  ]);
});

test('a later line-up takes over on its start date', () => {
  const lineUps = [ABC, { startDate: '2024-02-05', members: ['D', 'E'] }];
  expect(assigned(rota({ lineUps }), '2024-02-04', '2024-02-05', '2024-02-12')).toEqual(['B', 'D', 'E']);
});

test('a duty on one weekday is that of the next such day, with that day’s substitute', () => {
  const saturday = rota({ weekday: 6 });
  expect(turnOn(saturday, '2024-01-17')).toMatchObject({ date: '2024-01-20', assigned: 'C' });
  expect(turnOn(saturday, '2024-01-21')).toMatchObject({ date: '2024-01-27', assigned: 'A' });
  const substitutions = [{ span: 'day', date: '2024-01-27', person: 'B' }];
  expect(turnOn({ ...saturday, substitutions }, '2024-01-21')).toMatchObject({ regular: 'A', assigned: 'B' });
});

test('a Sunday duty belongs to the week that it ends', () => {
  expect(assigned(rota({ weekday: 0 }), '2024-01-01', '2024-01-07', '2024-01-08')).toEqual(['A', 'A', 'B']);
});

test('a retired duty keeps its past', () => {
  expect(assigned(rota({ retiredOn: '2024-01-10' }), '2024-01-09', '2024-01-10')).toEqual(['B', undefined]);
});

test.each([
  ['a year of 53 weeks', '2020-12-21', ['2020-12-28', '2021-01-03', '2021-01-04']],
  ['the clocks going forward', '2024-02-26', ['2024-03-04', '2024-03-10', '2024-03-11']],
  ['the clocks going back', '2024-10-21', ['2024-10-28', '2024-11-03', '2024-11-04']],
])('no turn is lost or doubled across %s', (_, startDate, dates) => {
  expect(assigned(rota({ lineUps: [{ ...ABC, startDate }] }), ...dates)).toEqual(['B', 'B', 'C']);
});

test('it agrees with walking a zoned calendar and passing the duty on each Monday', () => {
  const weeksAfter2000 = fc.integer({ min: 0, max: 2500 });
  fc.assert(
    fc.property(weeksAfter2000, fc.integer({ min: 2, max: 9 }), (weeks, count) => {
      let day = DateTime.fromISO('2000-01-03', { zone: 'UTC' }).plus({ weeks });
      const queue = Array.from({ length: count }, (_, place) => `member ${place}`);
      const duty = rota({ lineUps: [{ startDate: day.toISODate(), members: [...queue] }] });
      const [expected, dates] = [[], []];
      for (let days = 0; days < 400; days++, day = day.plus({ days: 1 })) {
        if (days > 0 && day.weekday === 1) queue.push(queue.shift());
        expected.push(queue[0]);
        dates.push(day.toISODate());
      }
      expect(assigned(duty, ...dates)).toEqual(expected);
    }),
    { numRuns: 25 },
  );
});
