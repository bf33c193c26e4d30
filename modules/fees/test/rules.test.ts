import fc from 'fast-check';
import {
  formatMileageRate,
  formatMoney,
  mileageCost,
  parseDollars,
  parseMileageRate,
  parseMiles,
} from '../src/rules/money';
import { lateNotice } from '../src/rules/notice';
import { gapsIn, monthOf } from '../src/rules/periods';
import { TERMS } from './samples';

test.each([
  ['320', 32000],
  ['$1,234.5', 123450],
  ['$ 19.99', 1999],
  ['.07', 7],
  ['4.35', 435],
  ['12.', 1200],
  ['1.500', 150],
  ['0', 0],
])('%s is %i cents', (text, value) => expect(parseDollars(text)).toEqual({ value }));

test.each([
  '12.345',
  '-5',
  '1,23',
  '12,50',
  '0,500',
  '1e3',
  '$',
  '.',
  '1 000',
  '100000',
  '0x10',
  'ten',
  '9'.repeat(400),
])('%s is refused as money', (text) => expect(parseDollars(text)).toHaveProperty('problem'));

test('any amount or mileage rate reads back as it is shown', () => {
  fc.assert(fc.property(fc.nat(9_999_999), (cents) => parseDollars(formatMoney(cents)).value === cents));
  fc.assert(fc.property(fc.nat(9999), (mills) => parseMileageRate(formatMileageRate(mills)).value === mills));
});

test.each([
  ['42.5 miles', '0.655', 2784],
  ['1', '.655', 66],
  ['0.1', '0.644', 6],
  ['1,000', '$0.70', 70000],
])('%s at %s is %i cents, rounded once', (miles, rate, cents) =>
  expect(mileageCost(parseMiles(miles).value, parseMileageRate(rate).value)).toBe(cents),
);

const SKIP = { skipsClosedDays: true };
const when = (text) => ({ date: `2023-${text.slice(0, 5)}`, time: text.slice(6) || null });

test.each([
  ['exactly 24 hours is in time', '05-08 10:00', '05-09 10:00', {}, undefined],
  ['a minute less is late', '05-08 10:01', '05-09 10:00', {}, 24 * 60 - 1],
  ['word after the start is none', '05-09 11:00', '05-09 10:00', {}, 0],
  ['so is word on a later day', '05-10 09:00', '05-09 10:00', {}, 0],
  ['a weekend counts', '05-05 15:00', '05-08 10:00', {}, undefined],
  ['unless closed days are skipped', '05-05 15:00', '05-08 10:00', SKIP, 19 * 60],
  ['word on a closed day counts from the next open one', '05-06 09:00', '05-08 10:00', SKIP, 10 * 60],
  ['a holiday is skipped', '07-03 11:00', '07-05 10:00', SKIP, 23 * 60],
  ['an event on a closed day has the open time before it', '05-05 09:00', '05-06 10:00', SKIP, 15 * 60],
  ['the night that clocks go forward is short', '03-11 10:00', '03-12 10:00', {}, 23 * 60],
  ['but not in Arizona', '03-11 10:00', '03-12 10:00', { timeZone: 'America/Phoenix' }, undefined],
  ['the night that they go back is long', '11-04 11:00', '11-05 10:00', {}, undefined],
  ['a skipped Sunday takes its odd hour with it', '03-10 10:00', '03-13 10:00', SKIP, undefined],
  ['and gives none', '11-03 10:30', '11-06 10:00', SKIP, 23.5 * 60],
  ['without a time, the day before is a whole day', '03-12', '03-13 09:00', {}, undefined],
  ['and the same day is none', '05-09', '05-09 10:00', {}, 0],
  ['an untimed event starts at nine', '05-08 23:30', '05-09', {}, 9.5 * 60],
  ['the hours are a setting', '05-08 10:00', '05-09 10:00', { noticeHours: 48 }, 24 * 60],
  ['with 0, nothing is late', '05-09 11:00', '05-09 10:00', { noticeHours: 0 }, undefined],
])('notice: %s', (_, told, event, terms, minutes) => {
  expect(lateNotice(when(told), when(event), { ...TERMS, ...terms })).toBe(minutes);
});

test('the gaps in a month are what its statements leave', () => {
  const taken = [
    ['2024-01-20', '2024-02-03'],
    ['2024-02-10', '2024-02-10'],
    ['2024-02-11', '2024-02-20'],
  ];
  expect(
    gapsIn(
      monthOf('2024-02-15'),
      taken.map(([firstDate, lastDate]) => ({ firstDate, lastDate })),
    ),
  ).toEqual([
    { from: '2024-02-04', to: '2024-02-09' },
    { from: '2024-02-21', to: '2024-02-29' },
  ]);
});
