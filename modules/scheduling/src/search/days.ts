import type { IsoDate } from '#core';

export interface Day {
  readonly date: IsoDate;
  readonly hits: number;
}

/** The days on which a page's hits fall, and how many of the first day's hits belong to earlier pages. */
export function daysHolding(
  days: readonly Day[],
  skip: number,
  take: number,
): { dates: IsoDate[]; offset: number } {
  const dates = [];
  let [passed, offset] = [0, skip];
  for (const { date, hits } of days) {
    if (passed >= skip + take) break;
    passed += hits;
    if (passed > skip) dates.push(date);
    else offset -= hits;
  }
  return { dates, offset };
}

/** Runs of whole days, each but the last with at least `size` hits. */
export function* inBatches(days: readonly Day[], size: number): Generator<IsoDate[]> {
  const dates = [];
  let held = 0;
  for (const { date, hits } of days) {
    dates.push(date);
    held += hits;
    if (held < size) continue;
    yield dates.splice(0);
    held = 0;
  }
  if (dates.length > 0) yield dates;
}

export function hitsIn(days: readonly Day[]): number {
  return days.reduce((sum, { hits }) => sum + hits, 0);
}
