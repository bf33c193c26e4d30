import { formatOf } from './formats';
import type { Entry, Summary } from './report';
import { sumOf, type Tally } from './tally';

const MOST_BARS = 12;

export interface Chart {
  readonly title: string;
  readonly legend: readonly string[];
  /** Widths are percentages of the longest bar. */
  readonly bars: readonly { readonly label: string; readonly value: string; readonly widths: number[] }[];
}

/** The largest rows as stacked bars. One bar would compare nothing, so it makes no chart. */
export function chartOf(summary: Summary<Entry>, { rows }: Tally): Chart | undefined {
  const { chart, rankedBy } = summary;
  if (!chart) return undefined;
  const bars = rows
    // Parts in hours are rounded, and may not add up to the table's total.
    .map((row) => ({ row, value: sumOf(row.values, rankedBy ? [rankedBy] : chart.parts) }))
    .filter(({ value }) => value > 0)
    .sort((a, b) => b.value - a.value);
  if (bars.length < 2) return undefined;

  const longest = bars[0]?.value ?? 1;
  return {
    title: bars.length > MOST_BARS ? `${chart.title}: the top ${MOST_BARS} of ${bars.length}` : chart.title,
    legend: chart.parts.map(({ heading }) => heading),
    bars: bars.slice(0, MOST_BARS).map(({ row, value }) => ({
      label: row.labels.join(', '),
      value: formatOf(summary, chart.parts[0]).format(value),
      widths: chart.parts.map((part) => (100 * sumOf(row.values, [part])) / longest),
    })),
  };
}
