import { type Cell, compareNames, type Table } from '#core';
import type { Entry, Summary } from './report';

export interface Figures {
  /** Counts or hours, by the figure's name. */
  readonly values: Readonly<Record<string, number>>;
  readonly share: number | undefined;
}

export interface TallyRow extends Figures {
  /** By the dimension's name. */
  readonly keys: Readonly<Record<string, string | number>>;
  readonly labels: readonly string[];
}

export interface Tally {
  readonly rows: readonly TallyRow[];
  readonly total: Figures;
}

type Sums = Record<string, number>;

export async function tally(summary: Summary<Entry>, steps: AsyncIterable<Entry[]>): Promise<Tally> {
  const { dimensions, figures, rankedBy } = summary;
  const groups = new Map<string, { first: Entry; sums: Sums }>();
  const total: Sums = {};
  for await (const entries of steps) {
    for (const entry of entries) {
      const key = dimensions.map((dimension) => dimension.keyOf(entry)).join();
      const group = groups.get(key) ?? { first: entry, sums: {} };
      groups.set(key, group);
      const amount = summary.minutesOf?.(entry) ?? 1;
      for (const { name } of figures.filter((figure) => figure.includes(entry))) {
        group.sums[name] = (group.sums[name] ?? 0) + amount;
        total[name] = (total[name] ?? 0) + amount;
      }
    }
  }

  const rows = [...groups.values()].map(({ first, sums }) => ({
    keys: Object.fromEntries(dimensions.map((dimension) => [dimension.name, dimension.keyOf(first)])),
    labels: dimensions.map((dimension) => String(dimension.cellOf(first))),
    ...figuresOf(summary, sums),
  }));
  const rank = (row: TallyRow): number => (rankedBy ? sumOf(row.values, [rankedBy]) : 0);
  rows.sort((a, b) => rank(b) - rank(a) || compareNames(a.labels.join('\t'), b.labels.join('\t')));
  return { rows, total: figuresOf(summary, total) };
}

/** Without the total, which would get in the way of a spreadsheet's own sums. */
export function tableOfTally({ dimensions, figures, share }: Summary<Entry>, { rows }: Tally): Table {
  return {
    columns: [...dimensions, ...figures, ...(share ? [share] : [])].map(({ name }) => name),
    rows: rows.map((row): Cell[] => [
      ...row.labels,
      ...Object.values(row.values),
      ...(row.share === undefined ? [] : [row.share]),
    ]),
  };
}

export function sumOf(values: Readonly<Sums>, figures: readonly { name: string }[]): number {
  return figures.reduce((sum, { name }) => sum + (values[name] ?? 0), 0);
}

/** To two decimal places. */
export function quotient(dividend: number, divisor: number): number {
  return divisor === 0 ? 0 : Math.round((dividend * 100) / divisor) / 100;
}

function figuresOf(summary: Summary<Entry>, sums: Sums): Figures {
  const { figures, share } = summary;
  const unit = summary.minutesOf ? 60 : 1;
  return {
    values: Object.fromEntries(figures.map(({ name }) => [name, quotient(sums[name] ?? 0, unit)])),
    share: share && quotient(100 * sumOf(sums, share.parts), sumOf(sums, [share.whole])),
  };
}
