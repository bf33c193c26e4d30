import type { Parsed } from '#core';

/** Always a whole number. */
export type Cents = number;

const DECIMAL = /^(?=.*\d)([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d*))?$/;

/** As a whole number of its smallest unit, read digit by digit: 19.99 × 100 is not 1999 in floating point. */
function parseDecimal(text: string, places: number): number | undefined {
  const [matched, whole = '', fraction = ''] = DECIMAL.exec(text) ?? [];
  if (!matched || /[1-9]/.test(fraction.slice(places))) return undefined;
  return Number(whole.replaceAll(',', '') + fraction.padEnd(places, '0').slice(0, places));
}

function decimal(places: number, most: number, unit: RegExp, advice: string) {
  return (text: string): Parsed<number> => {
    const value = parseDecimal(text.replace(unit, '').trim(), places);
    return value === undefined || value > most ? { problem: advice } : { value };
  };
}

/** Gives cents. */
export const parseDollars = decimal(
  2,
  9_999_999,
  /^\$/,
  'Enter dollars and cents, such as 320 or 12.50, up to 99,999.99',
);

/** Gives tenths of a mile. */
export const parseMiles = decimal(
  1,
  99_999,
  /mi(les?)?$/i,
  'Enter the miles to one decimal place at most, such as 42 or 17.5, up to 9,999.9',
);

/** Gives tenths of a cent, in which mileage rates are published. */
export const parseMileageRate = decimal(
  3,
  9999,
  /^\$/,
  'Enter dollars a mile, under 10: 0.655 for 65.5 cents',
);

const WHOLE = new Intl.NumberFormat('en-US');

/** "$1,234.50", or "−$80.00". */
export function formatMoney(cents: Cents): string {
  const size = Math.abs(cents);
  return `${cents < 0 ? '−' : ''}$${WHOLE.format(Math.floor(size / 100))}.${String(size % 100).padStart(2, '0')}`;
}

/** "$0.655", or "$0.67". */
export function formatMileageRate(mills: number): string {
  return formatMoney(Math.floor(mills / 10)) + (mills % 10 || '');
}

/** For a spreadsheet's cell. Nothing is calculated from it. */
export function inDollars(cents: Cents): number {
  return cents / 100;
}

/** Half a cent is rounded up. */
export function mileageCost(tenthsOfMiles: number, millsPerMile: number): Cents {
  return Math.floor((tenthsOfMiles * millsPerMile + 50) / 100);
}

/** One of `count` equal shares. The first ones get the odd cents. */
export function shareOf(whole: Cents, count: number, index: number): Cents {
  return Math.floor(whole / count) + Number(index < whole % count);
}

export function sumOf<T>(items: readonly T[], centsOf: (item: T) => Cents): Cents {
  return items.reduce((sum, item) => sum + centsOf(item), 0);
}
