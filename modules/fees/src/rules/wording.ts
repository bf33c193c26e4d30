import {
  capitalized,
  docketOf,
  formatDate,
  formatMinutes,
  formatTime,
  type IsoDate,
  type Period,
  timeAt,
} from '#core';
import { durationOf } from '#reports';
import type { Booking, Span } from './bookings';
import { formatMileageRate } from './money';
import type { Expense, Question } from './workday';

export const QUESTIONS: Record<Question, { label: string; text: string }> = {
  hours: { label: 'Needs hours', text: 'The schedule has no time for this day’s work. Enter its hours.' },
  rate: { label: 'No rate', text: 'No rate was in force on this day. Add one that begins on or before it.' },
  'mileage rate': {
    label: 'No mileage rate',
    text: 'No mileage rate was in force on this day. Add one that begins on or before it.',
  },
  'schedule changed': {
    label: 'Check the hours',
    text: 'The schedule changed after this day’s hours were entered. Check them, and save them again.',
  },
};

/** "May 8, 2023". */
export function formatDay(date: IsoDate): string {
  return formatDate(date).replace(/^\w+, /, '');
}

export function formatPeriod({ from, to }: Period): string {
  return from === to ? formatDay(from) : `${formatDay(from)} to ${formatDay(to)}`;
}

export function formatSpan({ start, end }: Span): string {
  const day = 24 * 60;
  return `${formatTime(timeAt(start))} to ${formatTime(timeAt(end % day))}${end >= day ? ' the next day' : ''}`;
}

export function describeBooking(booking: Booking): string {
  const { event, span, standing } = booking;
  const isExpected = standing === 'held' && durationOf(event).isEstimate;
  const when = span ? `${formatSpan(span)}${isExpected ? ' (expected)' : ''}` : 'No time';
  const what = [event.type.name, event.language.name, docketOf(event), event.judge.shortName];
  return `${when}: ${what.filter(Boolean).join(', ')}${fateOf(booking)}`;
}

function fateOf({ standing, notice }: Booking): string {
  return {
    held: '',
    'cancelled late': `. Cancelled late, with ${notice ? formatMinutes(notice) : 'no'} notice`,
    'cancelled in time': '. Cancelled in time, so not paid',
    'notice unknown': '. Cancelled, with no record of when, so not paid',
  }[standing];
}

export function describeExpense(
  { kind, tenthsOfMiles, description }: Expense,
  millsPerMile?: number,
): string {
  const rate = millsPerMile ? ` at ${formatMileageRate(millsPerMile)}` : '';
  const distance = tenthsOfMiles && `${tenthsOfMiles / 10} ${tenthsOfMiles === 10 ? 'mile' : 'miles'}${rate}`;
  const particulars = [distance, description].filter(Boolean).join(', ');
  return particulars ? `${capitalized(kind)}: ${particulars}` : capitalized(kind);
}
