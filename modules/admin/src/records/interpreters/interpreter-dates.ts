import { addDays, formatDate, type Interpreter, type IsoDate, yearOf } from '#core';

const CLEARANCE_YEARS = 2;
export const LAPSING_DAYS = 60;

export type Standing = 'valid' | 'lapsing' | 'expired' | 'none';

/** The last day on which a clearance of this date holds. */
export function clearanceEnd(granted: IsoDate | null): IsoDate | null {
  return granted && addDays(yearsFrom(granted, CLEARANCE_YEARS), -1);
}

/** Of a clearance or contract that holds through this day. */
export function standingOf(lastDay: IsoDate | null, today: IsoDate): Standing {
  if (!lastDay) return 'none';
  if (lastDay < today) return 'expired';
  return lastDay <= addDays(today, LAPSING_DAYS) ? 'lapsing' : 'valid';
}

/** How many years back and ahead each date is believed without a question. */
const PLAUSIBLE = {
  clearanceDate: ['The security clearance date', 5, 0],
  contractEndDate: ['The contract’s end', 5, 2],
  fingerprintDate: ['The fingerprint date', 60, 0],
  oathDate: ['The oath date', 60, 0],
  bopFormDate: ['The BOP form date', 60, 0],
} as const satisfies Partial<Record<keyof Interpreter, readonly [string, number, number]>>;

export const DATE_NAMES = Object.keys(PLAUSIBLE) as (keyof typeof PLAUSIBLE)[];

export function oddityOf(
  name: keyof typeof PLAUSIBLE,
  date: IsoDate | null,
  today: IsoDate,
): string | undefined {
  if (!date) return undefined;
  const [what, back, ahead] = PLAUSIBLE[name];
  const subject = `${what}, ${formatDate(date, 'typed')},`;
  if (date < yearsFrom(today, -back)) return `${subject} is more than ${back} years ago.`;
  if (date <= yearsFrom(today, ahead)) return undefined;
  return ahead === 0 ? `${subject} is in the future.` : `${subject} is more than ${ahead} years ahead.`;
}

/** February 29 becomes March 1. */
function yearsFrom(date: IsoDate, years: number): IsoDate {
  return addDays(`${yearOf(date) + years}${date.slice(4, 8)}01`, Number(date.slice(8)) - 1);
}
