import { counted, formatMinutes, type IsoDate } from '#core';
import { type Cents, formatMoney } from './money';
import { describeBooking, describeExpense, formatDay, formatSpan } from './wording';
import { enteredHours, type PricedDay, type Question } from './workday';

export interface Item {
  readonly text: string;
  /** Null while it can't be worked out. */
  readonly cents: Cents | null;
}

/** How an amount arose, in words, so that an approved statement depends on no other record. */
export interface Workings {
  readonly events: readonly string[];
  readonly items: readonly Item[];
  readonly notes: readonly string[];
}

export interface Line {
  readonly date: IsoDate;
  readonly kind: 'day' | 'adjustment';
  readonly workings: Workings;
  readonly cents: Cents;
  readonly question?: Question;
}

/** What approved statements hold for one day. */
export interface Approved {
  readonly statementId: number;
  readonly cents: Cents;
}

export function lineOf(day: PricedDay): Line {
  return { date: day.date, kind: 'day', workings: workingsOf(day), cents: day.total, question: day.question };
}

/** The day as it is now, less all that was approved for it. `day` is undefined where nothing is left of it. */
export function adjustmentOf(date: IsoDate, day: PricedDay | undefined, approved: readonly Approved[]): Line {
  const { events, items, notes } = day ? workingsOf(day) : { events: [], items: [], notes: [] };
  const earlier = approved
    .filter(({ cents }) => cents !== 0)
    .map(({ statementId, cents }) => ({
      text: `${cents > 0 ? 'Already approved' : 'Already taken back'} on statement ${statementId}`,
      cents: -cents,
    }));
  return {
    date,
    kind: 'adjustment',
    workings: {
      events: events.length > 0 ? events : ['Nothing is assigned on this day now'],
      items: [...items, ...earlier],
      notes: earlier.length > 0 ? notes : [...notes, 'Nothing had been approved for this day.'],
    },
    cents: earlier.reduce((sum, { cents }) => sum + cents, day?.total ?? 0),
  };
}

function workingsOf(day: PricedDay): Workings {
  const expenses = day.expenses.map((expense) => ({
    text: describeExpense(expense, expense.millsPerMile),
    cents: expense.cents ?? null,
  }));
  return {
    events: day.bookings.map(describeBooking),
    items: [...feeItems(day), ...expenses],
    notes: notesOn(day),
  };
}

function feeItems({ pay, question, correction }: PricedDay): Item[] {
  if (!pay) return question === 'hours' ? [{ text: 'Fee', cents: null }] : [];
  const meals = correction?.mealMinutes ? `, less ${formatMinutes(correction.mealMinutes)} for meals` : '';
  const hours = `${formatMinutes(pay.minutes) || '0 min'} (${formatSpan(pay.hours)}${meals})`;
  if (!pay.charge) return [{ text: `Fee for ${hours}, ${pay.paidClass}`, cents: null }];

  const { rate, isFullDay, overtimeHours } = pay.charge;
  const source = `${rate.interpreterClass ?? 'negotiated'} rate of ${formatDay(rate.firstDate)}`;
  const base = {
    text: `${isFullDay ? 'Full' : 'Half'} day: ${hours}, at the ${source}`,
    cents: isFullDay ? rate.fullDay : rate.halfDay,
  };
  const overtime = {
    text: `Overtime: ${counted(overtimeHours, 'hour')} or part, at ${formatMoney(rate.overtimeHour)}`,
    cents: overtimeHours * rate.overtimeHour,
  };
  return overtimeHours > 0 ? [base, overtime] : [base];
}

function notesOn({ pay, correction, bookings, held, late, cancellationFee }: PricedDay): string[] {
  const entered = enteredHours(correction);
  const isWaived = late.length === 0 && bookings.some(({ standing }) => standing === 'cancelled late');
  const isMixed = pay?.charge && held.length > 0 && late.length > 0;
  return [
    pay && entered && `The office entered the hours, ${formatSpan(entered)}.`,
    isWaived && 'The office withheld pay for late cancellation.',
    isMixed &&
      (cancellationFee > 0
        ? `Of the fee, ${formatMoney(cancellationFee)} is for late cancellation.`
        : 'Late cancellation adds nothing, since the fee for the day’s work covers that time.'),
    correction?.note,
  ].filter((note): note is string => Boolean(note));
}
