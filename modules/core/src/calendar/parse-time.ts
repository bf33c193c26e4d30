import type { Parsed } from '../text/parsed';
import { type IsoTime, timeAt } from './dates';

const TIME = /^(?<hour>\d{1,2})(?:[:.h ]?(?<minute>[0-5]\d)(?::00)?)? ?(?:(?<half>[ap])\.? ?(?:m\.?)?)?$/;
const NAMED = new Map([
  ['noon', '12:00'],
  ['12 noon', '12:00'],
  ['midnight', '00:00'],
]);

/** Without am or pm, an hour is one of the court's day (7 am to 6 pm), unless a leading zero marks the 24-hour clock. */
export function parseTime(typed: string): Parsed<IsoTime> {
  const text = typed.toLowerCase().replace(/\s+/g, ' ').trim();
  const named = NAMED.get(text);
  if (named) return { value: named };

  const { hour: digits, minute = '0', half } = TIME.exec(text)?.groups ?? {};
  const hour = digits === undefined ? undefined : hourOfDay(digits, half);
  if (hour === undefined) return { problem: 'Enter a time such as 930, 2, 230p or 14:30' };
  return { value: timeAt(hour * 60 + Number(minute)) };
}

function hourOfDay(digits: string, half: string | undefined): number | undefined {
  const hour = Number(digits);
  if (hour > 23 || (half && hour === 0) || digits === '0') return undefined;
  if (hour > 12) return half === 'a' ? undefined : hour;
  if (half) return (hour % 12) + (half === 'p' ? 12 : 0);
  return hour < 7 && !digits.startsWith('0') ? hour + 12 : hour;
}

/** Reads "45", "90 min", "1.5 h", "1h30" or "1:30" as minutes. */
export function parseLength(typed: string): Parsed<number> {
  const text = typed.toLowerCase().replace(/\s+/g, '');
  const match = /^(?:(\d+(?:\.\d+)?)(?::(?=\d\d$)|h(?:ours?|rs?)?))?(?:(\d+)(?:m|mins?|minutes?)?)?$/.exec(
    text,
  );
  const minutes = Math.round(Number(match?.[1] ?? 0) * 60 + Number(match?.[2] ?? 0));
  if (minutes >= 5 && minutes <= 24 * 60) return { value: minutes };
  return { problem: 'Enter a length from 5 minutes to 24 hours, such as 45 min or 2 h' };
}
