import type { InterpreterClass, IsoDate, ListedInterpreter } from '#core';
import type { AoEvent } from '#reports';
import type { ReportedEvent } from '#scheduling';
import type { Booking } from './bookings';
import { type Cents, shareOf } from './money';
import type { PricedDay } from './workday';

/** The part of a day's money that goes with one AO event or, failing that, one other event, or none. */
export interface Share {
  readonly aoEvent: AoEvent | undefined;
  readonly event: ReportedEvent | undefined;
  readonly merged: readonly ReportedEvent[] | undefined;
  readonly date: IsoDate;
  readonly interpreter: ListedInterpreter;
  readonly interpreterClass: InterpreterClass | null;
  work: Cents;
  cancellation: Cents;
  expenses: Cents;
  /** On one share of a day whose amount is in question, so that such days can be counted. */
  isInQuestion: boolean;
}

/**
 * The fee for work goes to what was held, and what late cancellations added goes to them. Expenses go with the work,
 * or else with whatever was booked. `aoEvents` are this interpreter's on this day.
 */
export function sharesOf(day: PricedDay, aoEvents: readonly AoEvent[]): Share[] {
  const shares = new Map<AoEvent | Booking | undefined, Share>();
  const sharesFor = (bookings: readonly Booking[]): Share[] =>
    bearersOf(bookings, aoEvents).map((bearer) => {
      const share = shares.get(bearer) ?? emptyShare(day, bearer);
      shares.set(bearer, share);
      return share;
    });
  const shareOut = (
    part: 'work' | 'cancellation' | 'expenses',
    cents: Cents,
    among: readonly Booking[],
  ): void => {
    if (cents === 0) return;
    sharesFor(among).forEach((share, index, { length }) => (share[part] = shareOf(cents, length, index)));
  };

  const occasion = [day.held, day.late].find(({ length }) => length > 0) ?? day.bookings;
  shareOut('work', day.fee - day.cancellationFee, day.held);
  shareOut('cancellation', day.cancellationFee, day.late);
  shareOut('expenses', day.expenseTotal, occasion);
  const [first] = day.question ? sharesFor(occasion) : [];
  if (first) first.isInQuestion = true;
  return [...shares.values()];
}

function bearersOf(
  bookings: readonly Booking[],
  aoEvents: readonly AoEvent[],
): readonly (AoEvent | Booking | undefined)[] {
  const counted = aoEvents.filter((aoEvent) =>
    bookings.some(({ event }) => event === aoEvent.event || aoEvent.merged.includes(event)),
  );
  return counted.length > 0 ? counted : bookings.length > 0 ? bookings : [undefined];
}

function emptyShare({ date, interpreter }: PricedDay, bearer: AoEvent | Booking | undefined): Share {
  const aoEvent = bearer && 'countsAs' in bearer ? bearer : undefined;
  return {
    aoEvent,
    event: bearer?.event,
    merged: aoEvent?.merged,
    date,
    interpreter,
    interpreterClass: bearer?.interpreterClass ?? null,
    work: 0,
    cancellation: 0,
    expenses: 0,
    isInQuestion: false,
  };
}
