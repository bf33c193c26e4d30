import { addDays, type IsoDate, partsOf, type Period, yearOf } from '#core';

/** Both days are included. */

type StartOf = (date: IsoDate) => IsoDate;

const startOfQuarter: StartOf = (date) => {
  const { year, month } = partsOf(date);
  return `${year}-${String(Number(month) - ((Number(month) - 1) % 3)).padStart(2, '0')}-01`;
};

const startOfYear: StartOf = (date) => `${yearOf(date)}-01-01`;

/** The federal fiscal year begins on October 1. */
const startOfFiscalYear: StartOf = (date) => `${yearOf(date) - (partsOf(date).month < '10' ? 1 : 0)}-10-01`;

const toDate =
  (startOf: StartOf) =>
  (today: IsoDate): Period => ({ from: startOf(today), to: today });

const previous =
  (startOf: StartOf) =>
  (today: IsoDate): Period =>
    toDate(startOf)(addDays(startOf(today), -1));

export const PRESETS = {
  QTD: { label: 'Quarter to date', on: toDate(startOfQuarter) },
  PQ: { label: 'Previous quarter', on: previous(startOfQuarter) },
  YTD: { label: 'Year to date', on: toDate(startOfYear) },
  PY: { label: 'Previous year', on: previous(startOfYear) },
  FYTD: { label: 'Fiscal year to date', on: toDate(startOfFiscalYear) },
  PFY: { label: 'Previous fiscal year', on: previous(startOfFiscalYear) },
};

export type Preset = keyof typeof PRESETS;

export function isPreset(text: string): text is Preset {
  return Object.hasOwn(PRESETS, text);
}
