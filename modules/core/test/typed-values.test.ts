import fc from 'fast-check';
import {
  addDays,
  field,
  fold,
  formatDate,
  formatTime,
  identityKey,
  parseDate,
  parseDateList,
  parseLength,
  parseTime,
  timeAt,
} from '#core';
import { parseDefendantName } from '../../scheduling/src/defendants/defendant-name';

const TODAY = '2026-12-21';

describe('times', () => {
  test.each(
    Object.entries({
      930: '09:30',
      230: '14:30',
      2: '14:00',
      12: '12:00',
      '230p': '14:30',
      '14:30': '14:30',
      '0830': '08:30',
      '8a': '08:00',
      1430: '14:30',
      2000: '20:00',
      '9.15 A.M.': '09:15',
      '12am': '00:00',
      '12:05 pm': '12:05',
      noon: '12:00',
    }),
  )('%s is %s', (typed, value) => {
    expect(parseTime(typed)).toEqual({ value });
  });

  test.each(['25:00', '975', '13am', '2:3', 'soon', '0', '-1'])('%s is refused', (typed) => {
    expect(parseTime(typed)).toHaveProperty('problem');
  });

  test('every time that is shown reads back as itself', () => {
    const times = Array.from({ length: 24 * 60 }, (_, minutes) => timeAt(minutes));
    expect(times.map((time) => parseTime(formatTime(time)).value)).toEqual(times);
  });
});

describe('dates', () => {
  test.each(
    Object.entries({
      '3/15/27': '2027-03-15',
      '2027-03-15': '2027-03-15',
      'Mar 15': '2027-03-15',
      tomorrow: '2026-12-22',
      '15 March 2027': '2027-03-15',
      'March 15th, 2027': '2027-03-15',
      'Sept. 3': '2027-09-03',
      '12/18': '2026-12-18',
      friday: '2026-12-25',
      Monday: '2026-12-28',
      '2/29/28': '2028-02-29',
    }),
  )('%s is %s', (typed, value) => {
    expect(parseDate(typed, TODAY)).toEqual({ value });
  });

  test.each(['2/30/27', '2/29/27', '13/1/27', '2027-00-10', 'Tue 3/15/27', '3', 'someday', '1/1/0001'])(
    '%s is refused',
    (typed) => {
      expect(parseDate(typed, TODAY)).toHaveProperty('problem');
    },
  );

  test('the date of a request looks behind for its year', () => {
    expect(parseDate('Mar 15', TODAY, 'behind')).toEqual({ value: '2026-03-15' });
  });

  test('every date that is shown with its year reads back as itself', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -15_000, max: 15_000 }),
        fc.constantFrom('long', 'medium', 'typed'),
        (days, style) => {
          expect(parseDate(formatDate(addDays(TODAY, days), style), TODAY)).toEqual({
            value: addDays(TODAY, days),
          });
        },
      ),
    );
  });

  test('a list takes single dates, and ranges without their closed days', () => {
    expect(parseDateList('Mar 8, 2027, 3/12 to 3/15; 3/8', TODAY)).toEqual({
      value: ['2027-03-08', '2027-03-12', '2027-03-15'],
    });
  });

  test.each(['3/15 to 3/12', '3/13 to 3/14', '1/4 to 9/1', '3/15, 3/32'])(
    'the list %s is refused',
    (typed) => {
      expect(parseDateList(typed, TODAY)).toHaveProperty('problem');
    },
  );
});

test.each(
  Object.entries({
    45: 45,
    '90 min': 90,
    '1.5 h': 90,
    '1h30': 90,
    '1:30': 90,
    '2 hours': 120,
    2: undefined,
    '25h': undefined,
  }),
)('the length %s is %s minutes', (typed, minutes) => {
  expect(parseLength(typed).value).toBe(minutes);
});

test.each([
  ['García López,Juan', 'García López', 'Juan'],
  ['Smith, Jr., John', 'Smith, Jr.', 'John'],
  ['LNU, FNU', 'LNU', 'FNU'],
  ['Suharto', 'Suharto', ''],
  ['王，小明', '王', '小明'],
  ['Pen\u0303a, Jean-Luc', 'Peña', 'Jean-Luc'],
])('the defendant %s has the surnames %s', (typed, surnames, givenNames) => {
  expect(parseDefendantName(typed)).toEqual({ value: { surnames, givenNames } });
});

test('a search key has no case, accents, apostrophes or hyphens', () => {
  expect(['NÚÑEZ-Peña', 'Łukasz', 'Đặng', 'Weiß', 'O’Brien'].map(fold)).toEqual([
    'nunez pena',
    'lukasz',
    'dang',
    'weiss',
    'obrien',
  ]);
});

test('an endless run of accents is broken up before it is sorted, and any real one is left whole', () => {
  const accented = (pairs) => `a${'\u0301\u0316'.repeat(pairs)}`;
  expect(field.prose(9999).parse(accented(100))).toBe(accented(100).normalize('NFC'));
  for (const read of [identityKey, (text) => field.prose(9999).parse(text)])
    expect(read(accented(1000)).split('\u034f')).toHaveLength(7);
});
