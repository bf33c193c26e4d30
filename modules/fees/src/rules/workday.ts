import { type IsoDate, type IsoTime, type ListedInterpreter, minutesOf } from '#core';
import type { AssignedWork } from '#scheduling';
import {
  basisOf,
  type Booking,
  bookingOf,
  covering,
  decidingHours,
  highestClass,
  type Span,
} from './bookings';
import { type Cents, mileageCost, sumOf } from './money';
import type { NoticeTerms } from './notice';
import { type Charge, chargeFor, type PaidClass, type RateCard } from './rate-card';

export const EXPENSE_KINDS = ['mileage', 'parking', 'tolls', 'other'] as const;

export interface Expense {
  readonly kind: (typeof EXPENSE_KINDS)[number];
  /** Mileage has a distance, and the others have an amount. */
  readonly tenthsOfMiles: number | null;
  readonly amount: Cents | null;
  readonly description: string;
}

/** What the office knows better than the schedule does. */
export interface Correction {
  /** Both or neither. */
  readonly startTime: IsoTime | null;
  readonly endTime: IsoTime | null;
  readonly mealMinutes: number;
  readonly waivesCancellations: boolean;
  readonly note: string;
  readonly basis: string;
}

export interface Workday {
  readonly interpreter: ListedInterpreter;
  readonly date: IsoDate;
  readonly assignments: readonly AssignedWork[];
  readonly correction: Correction | undefined;
  readonly expenses: readonly (Expense & { readonly id: number })[];
}

export interface Terms extends NoticeTerms {
  readonly rates: RateCard;
}

/** What must be settled before a day's amount can be relied on. */
export type Question = 'hours' | 'rate' | 'mileage rate' | 'schedule changed';

export interface PricedExpense extends Expense {
  readonly id: number;
  readonly millsPerMile: number | undefined;
  /** Mileage has none until it has a rate. */
  readonly cents: Cents | undefined;
}

export interface Pay {
  readonly paidClass: PaidClass;
  readonly hours: Span;
  /** Without meals. */
  readonly minutes: number;
  readonly charge: Charge | undefined;
}

export interface PricedDay extends Pick<Workday, 'interpreter' | 'date' | 'correction'> {
  readonly bookings: readonly Booking[];
  readonly held: readonly Booking[];
  /** The late cancellations that are paid for. */
  readonly late: readonly Booking[];
  readonly proposed: Span | undefined;
  readonly pay: Pay | undefined;
  readonly fee: Cents;
  /** The part of the fee that the work alone would not have earned. */
  readonly cancellationFee: Cents;
  readonly expenses: readonly PricedExpense[];
  readonly expenseTotal: Cents;
  readonly total: Cents;
  readonly question: Question | undefined;
}

/** A late cancellation stretches the one paid day over the time that was booked, so no hour is paid twice. */
export function priceDay(day: Workday, terms: Terms): PricedDay {
  const { interpreter, date, correction } = day;
  const bookings = day.assignments
    .filter(({ interpreterClass }) => interpreterClass !== 'staff')
    .map((assignment) => bookingOf(assignment, terms));
  const held = bookings.filter(({ standing }) => standing === 'held');
  const late = bookings.filter(
    ({ standing }) => standing === 'cancelled late' && !correction?.waivesCancellations,
  );

  const proposed = covering(decidingHours(bookings).map(({ span }) => span));
  const entered = enteredHours(correction);
  const own = entered ?? proposed;
  const paid = own && held.length > 0 ? covering([own, ...late.map(({ span }) => span)]) : own;
  const pay = payFor([...held, ...late], paid, day, terms);
  const fee = pay?.charge?.cents ?? 0;
  const earned = held.length > 0 ? (payFor(held, own, day, terms)?.charge?.cents ?? fee) : 0;

  const expenses = day.expenses.map((expense) => priceExpense(expense, date, terms));
  const expenseTotal = sumOf(expenses, ({ cents }) => cents ?? 0);

  const question = ((): Question | undefined => {
    if (!pay && held.length + late.length > 0) return 'hours';
    if (pay && !pay.charge) return 'rate';
    if (expenses.some(({ cents }) => cents === undefined)) return 'mileage rate';
    return pay && entered && correction?.basis !== basisOf(bookings) ? 'schedule changed' : undefined;
  })();

  return {
    interpreter,
    date,
    correction,
    bookings,
    held,
    late,
    proposed,
    pay,
    fee,
    cancellationFee: Math.max(0, fee - earned),
    expenses,
    expenseTotal,
    total: fee + expenseTotal,
    question,
  };
}

export function enteredHours(correction: Correction | undefined): Span | undefined {
  const { startTime, endTime } = correction ?? {};
  return startTime && endTime ? { start: minutesOf(startTime), end: minutesOf(endTime) } : undefined;
}

function payFor(
  bookings: readonly Booking[],
  hours: Span | undefined,
  { interpreter, date, correction }: Workday,
  { rates }: Terms,
): Pay | undefined {
  const paidClass = highestClass(bookings);
  if (!paidClass || !hours) return undefined;
  const minutes = Math.max(0, hours.end - hours.start - (correction?.mealMinutes ?? 0));
  const rate = rates.rateFor(interpreter.id, paidClass, date);
  return { paidClass, hours, minutes, charge: rate && chargeFor(minutes, rate) };
}

function priceExpense(expense: Workday['expenses'][number], date: IsoDate, { rates }: Terms): PricedExpense {
  const { tenthsOfMiles, amount } = expense;
  if (tenthsOfMiles === null) return { ...expense, millsPerMile: undefined, cents: amount ?? 0 };
  const millsPerMile = rates.mileageOn(date)?.millsPerMile;
  return { ...expense, millsPerMile, cents: millsPerMile && mileageCost(tenthsOfMiles, millsPerMile) };
}
