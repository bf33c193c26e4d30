import { groupBy, type InterpreterClass, type IsoDate } from '#core';
import type { Cents } from './money';

/** The highest first. */
export const PAID_CLASSES = [
  'certified',
  'professionally qualified',
  'language skilled',
] as const satisfies InterpreterClass[];

export type PaidClass = (typeof PAID_CLASSES)[number];

const HALF_DAY_MINUTES = 4 * 60;
const FULL_DAY_MINUTES = 8 * 60;

/** Of a class, or else negotiated with one interpreter. */
export interface Rate {
  readonly interpreterClass: PaidClass | null;
  readonly interpreterId: number | null;
  readonly firstDate: IsoDate;
  /** Only a negotiated rate can end. A class's holds until the next. */
  readonly lastDate: IsoDate | null;
  readonly halfDay: Cents;
  readonly fullDay: Cents;
  readonly overtimeHour: Cents;
}

export interface Mileage {
  readonly firstDate: IsoDate;
  /** Tenths of a cent. */
  readonly millsPerMile: number;
}

export interface Charge {
  readonly rate: Rate;
  readonly isFullDay: boolean;
  readonly overtimeHours: number;
  readonly cents: Cents;
}

export function chargeFor(minutes: number, rate: Rate): Charge {
  const isFullDay = minutes > HALF_DAY_MINUTES;
  const overtimeHours = Math.max(0, Math.ceil((minutes - FULL_DAY_MINUTES) / 60));
  const cents = (isFullDay ? rate.fullDay : rate.halfDay) + overtimeHours * rate.overtimeHour;
  return { rate, isFullDay, overtimeHours, cents };
}

/** Which rates are in force on a day. */
export class RateCard {
  private readonly byHolder: ReadonlyMap<PaidClass | number | null, readonly Rate[]>;
  private readonly mileage: readonly Mileage[];

  constructor(rates: readonly Rate[], mileage: readonly Mileage[]) {
    this.byHolder = groupBy(latestFirst(rates), (rate) => rate.interpreterId ?? rate.interpreterClass);
    this.mileage = latestFirst(mileage);
  }

  rateFor(interpreterId: number, paidClass: PaidClass, date: IsoDate): Rate | undefined {
    return this.heldBy(interpreterId, date) ?? this.heldBy(paidClass, date);
  }

  heldBy(holder: PaidClass | number, date: IsoDate): Rate | undefined {
    return this.byHolder
      .get(holder)
      ?.find(({ firstDate, lastDate }) => firstDate <= date && date <= (lastDate ?? date));
  }

  mileageOn(date: IsoDate): Mileage | undefined {
    return this.mileage.find(({ firstDate }) => firstDate <= date);
  }
}

function latestFirst<T extends { firstDate: IsoDate }>(rates: readonly T[]): T[] {
  return rates.toSorted((a, b) => b.firstDate.localeCompare(a.firstDate));
}
