import {
  type Description,
  type EntityClass,
  type Field,
  field,
  type FieldErrors,
  type Form,
  formatDate,
  type IsoDate,
  type Lists,
  type Versioned,
} from '#core';
import { type Cents, formatMileageRate, formatMoney, parseDollars, parseMileageRate } from '../rules/money';
import { PAID_CLASSES } from '../rules/rate-card';
import { FeeRate, MileageRate } from './entities';
import type { AllRates } from './rates';

export type AnyRate = Versioned & Pick<FeeRate, 'firstDate'> & Partial<FeeRate>;

export type Details<T extends AnyRate = AnyRate> = Omit<T, keyof Versioned>;

/** What differs between the kinds of rate, which share a form, a writer and a controller. */
export interface RateKind<T extends AnyRate = AnyRate> {
  /** On pages, and as the subject of history. */
  readonly noun: string;
  readonly Entity: EntityClass<T>;
  among(rates: AllRates): readonly T[];
  valuesOf(rate: T): Record<string, string>;
  read(form: Form, lists: Lists, today: IsoDate): Details<T> | undefined;
  describe(rate: Details<T>, lists: Lists): Description;
}

const firstDate = (today: IsoDate): Field<IsoDate> =>
  field.required(field.date(today), 'Enter the first day on which the rate applies');

const dollars = (what: string): Field<Cents> =>
  field.required(field.parsed(parseDollars), `Enter the ${what}`);

const amounts = {
  halfDay: dollars('fee for a half day'),
  fullDay: dollars('fee for a full day'),
  overtimeHour: dollars('fee for an hour of overtime'),
};

function checkAmounts({ halfDay, fullDay }: Partial<FeeRate>): FieldErrors<'fullDay'> {
  const isLess = halfDay !== undefined && fullDay !== undefined && fullDay < halfDay;
  return { fullDay: isLess && 'A full day must not pay less than a half day' };
}

function valuesOfFee(rate: FeeRate): Record<string, string> {
  return {
    firstDate: formatDate(rate.firstDate, 'typed'),
    halfDay: formatMoney(rate.halfDay),
    fullDay: formatMoney(rate.fullDay),
    overtimeHour: formatMoney(rate.overtimeHour),
  };
}

function describeFee(rate: Details<FeeRate>): Description {
  return {
    'First day': formatDate(rate.firstDate),
    'Last day': formatDate(rate.lastDate),
    'Half day': formatMoney(rate.halfDay),
    'Full day': formatMoney(rate.fullDay),
    Overtime: formatMoney(rate.overtimeHour),
  };
}

const ofClass: RateKind<FeeRate> = {
  noun: 'class rate',
  Entity: FeeRate,
  among: ({ fees }) => fees.filter(({ interpreterId }) => interpreterId === null),
  valuesOf: (rate) => ({ interpreterClass: rate.interpreterClass ?? '', ...valuesOfFee(rate) }),
  read(form, _, today) {
    const interpreterClass = field.required(field.oneOf(PAID_CLASSES), 'Choose the class');
    const input = form.read({ interpreterClass, firstDate: firstDate(today), ...amounts }, checkAmounts);
    return input && { ...input, interpreterId: null, lastDate: null };
  },
  describe: (rate) => ({ Class: rate.interpreterClass ?? '', ...describeFee(rate) }),
};

const negotiated: RateKind<FeeRate> = {
  noun: 'negotiated rate',
  Entity: FeeRate,
  among: ({ fees }) => fees.filter(({ interpreterId }) => interpreterId !== null),
  valuesOf: (rate) => ({
    interpreter: String(rate.interpreterId),
    lastDate: formatDate(rate.lastDate, 'typed'),
    ...valuesOfFee(rate),
  }),
  read(form, { interpreters }, today) {
    const fields = {
      interpreter: field.required(field.record(interpreters.all), 'Choose the interpreter'),
      firstDate: firstDate(today),
      lastDate: field.date(today),
      ...amounts,
    };
    const input = form.read(fields, ({ firstDate: first, lastDate: last, ...rest }) => ({
      lastDate: first && last && last < first && 'The last day must not be before the first',
      ...checkAmounts(rest),
    }));
    if (!input) return undefined;
    const { interpreter, ...rest } = input;
    return { ...rest, interpreterId: interpreter.id, interpreterClass: null };
  },
  describe: (rate, { interpreters }) => ({
    Interpreter: interpreters.find(rate.interpreterId)?.name ?? '',
    ...describeFee(rate),
  }),
};

const mileage: RateKind<MileageRate> = {
  noun: 'mileage rate',
  Entity: MileageRate,
  among: (rates) => rates.mileage,
  valuesOf: (rate) => ({
    firstDate: formatDate(rate.firstDate, 'typed'),
    millsPerMile: formatMileageRate(rate.millsPerMile),
  }),
  read: (form, _, today) =>
    form.read({
      firstDate: firstDate(today),
      millsPerMile: field.required(field.parsed(parseMileageRate), 'Enter the rate for a mile'),
    }),
  describe: (rate) => ({
    'First day': formatDate(rate.firstDate),
    'A mile': formatMileageRate(rate.millsPerMile),
  }),
};

/** By their names in addresses. */
export const RATE_KINDS: ReadonlyMap<string, RateKind> = new Map<string, RateKind>([
  ['class', ofClass],
  ['negotiated', negotiated],
  ['mileage', mileage],
]);
