import { addDays, type IsoDate, type Parsed, parseDate, pauser } from '#core';
import type { SheetRow } from '../files/sheet';

export const DATE_ORDERS = {
  'month-first': 'Month first (3/15/2027)',
  'day-first': 'Day first (15/3/2027)',
} as const;

export type DateOrder = keyof typeof DATE_ORDERS;

const NUMERIC = /^(\d{1,2}) ?([-/. ]) ?(\d{1,2}) ?[-/. ] ?(\d{4}|\d{2})$/;
const TIME_OF_DAY = /(?:T|,? )\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[+-]\d\d:?\d\d)?$/i;
/** A spreadsheet counts days from here, and shows the count in a cell that has lost its format. */
const DAY_ZERO = '1899-12-30';
const MAX_LENGTH = 60;

export interface DateEvidence {
  /** The order that the dates show, if they show one and only one. */
  readonly shown: DateOrder | undefined;
  /** A date that could be read either way. */
  readonly doubtful: string | undefined;
  /** Whether something speaks against the American order: dots, or other dates that put the day first. */
  readonly mayBeForeign: boolean;
}

export async function weighDates(
  rows: readonly SheetRow[],
  columns: readonly number[],
): Promise<DateEvidence> {
  const pause = pauser();
  const orders = new Set<DateOrder>();
  let doubtful: RegExpExecArray | undefined;
  for (const { cells } of rows) {
    await pause();
    for (const column of columns) {
      const match = NUMERIC.exec(dayOf(cells[column] ?? ''));
      if (!match) continue;
      const [first, second] = [Number(match[1]), Number(match[3])];
      if (first > 12 && second <= 12) orders.add('day-first');
      else if (second > 12 && first <= 12) orders.add('month-first');
      else if (first !== second && first <= 12) doubtful ??= match;
    }
  }
  const shown = orders.size === 1 ? [...orders][0] : undefined;
  return { shown, doubtful: doubtful?.[0], mayBeForeign: orders.has('day-first') || doubtful?.[2] === '.' };
}

export function readDate(written: string, order: DateOrder, today: IsoDate): Parsed<IsoDate> {
  const text = dayOf(written);
  if (/^[2-6]\d{4}(\.\d+)?$/.test(text)) return { value: addDays(DAY_ZERO, Math.floor(Number(text))) };
  const monthFirst = order === 'day-first' ? text.replace(NUMERIC, '$3/$1/$4') : text;
  const [now, yearAgo] = [today, addDays(today, -366)].map((day) => parseDate(monthFirst, day));
  // "Mar 15" and "tomorrow" would mean another day whenever the file is read.
  if (now && yearAgo && 'value' in now && 'value' in yearAgo && now.value === yearAgo.value) return now;
  return {
    problem: `Write a real date with its year, such as ${order === 'day-first' ? '15/3' : '3/15'}/2027`,
  };
}

function dayOf(text: string): string {
  return text.slice(0, MAX_LENGTH).replace(/\s+/g, ' ').replace(TIME_OF_DAY, '');
}
