import { type Cell, compareNames, type Table } from '#core';
import type { Entry, Figure, Summary } from './report';

export interface Figures {
  /** Counts, hours or dollars, by the figure's name. */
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
  /** How many entries the summary's caution is about. */
  readonly cautioned: number;
}

type Sums = Record<string, number>;

export async function tally(summary: Summary<Entry>, steps: AsyncIterable<Entry[]>): Promise<Tally> {
  const { dimensions, figures, rankedBy, caution } = summary;
  const groups = new Map<string, { first: Entry; sums: Sums }>();
  const total: Sums = {};
  let cautioned = 0;
  for await (const entries of steps) {
    for (const entry of entries) {
      if (caution?.includes(entry)) cautioned++;
      const counting = figures.filter((figure) => figure.includes(entry));
      if (counting.length === 0) continue;
      const key = dimensions.map((dimension) => dimension.keyOf(entry)).join();
      const group = groups.get(key) ?? { first: entry, sums: {} };
      groups.set(key, group);
      for (const figure of counting) {
        const { name } = figure;
        const amount = figure.centsOf?.(entry) ?? summary.minutesOf?.(entry) ?? 1;
        group.sums[name] = (group.sums[name] ?? 0) + amount;
        total[name] = (total[name] ?? 0) + amount;
      }
    }
  }

  const rows = [...groups.values()].map(({ first, sums }) => ({
    keys: Object.fromEntries(dimensions.map((dimension) => [dimension.name, dimension.keyOf(first)])),
    labels: dimensions.map((dimension) => String(dimension.cellOf(first))),
    isApart: first.apart !== undefined,
    ...figuresOf(summary, sums),
  }));
  const rank = (row: TallyRow): number => (rankedBy ? sumOf(row.values, [rankedBy]) : 0);
  rows.sort(
    (a, b) =>
      Number(a.isApart) - Number(b.isApart) ||
      rank(b) - rank(a) ||
      compareNames(a.labels.join('\t'), b.labels.join('\t')),
  );
  return { rows, total: figuresOf(summary, total), cautioned };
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
function quotient(dividend: number, divisor: number): number {
  return divisor === 0 ? 0 : Math.round((dividend * 100) / divisor) / 100;
}

function figuresOf(summary: Summary<Entry>, sums: Sums): Figures {
  const { figures, share } = summary;
  const unitOf = (figure: Figure<Entry>): number => (figure.centsOf ? 100 : summary.minutesOf ? 60 : 1);
  return {
    values: Object.fromEntries(
      figures.map((figure) => [figure.name, quotient(sums[figure.name] ?? 0, unitOf(figure))]),
    ),
    share: share && quotient(100 * sumOf(sums, share.parts), sumOf(sums, [share.whole])),
  };
}
