import type { Step } from '#scheduling';
import type { Caution, Detail, Dimension, Entry, Figure, Report } from '../counting/report';

/** Columns that another module puts after a report's own. */
export interface AddedColumns<Own extends Entry = Entry, Extended extends Entry = Entry> {
  /** Follows the report's rule. */
  readonly rule: string;
  readonly figures: readonly Figure<Extended>[];
  readonly details: readonly Detail<Extended>[];
  readonly caution?: Caution<Extended>;
  /** The report's entries with what the columns need, and any that stand `apart`, which must suit its details too. */
  extend(entries: Own[], step: Step): Promise<Extended[]>;
}

export function withColumns(report: Report, added: AddedColumns): Report {
  const { summary } = report;
  return {
    ...report,
    addedRules: [...(report.addedRules ?? []), added.rule],
    entriesOf: async (events, step) => added.extend(await report.entriesOf(events, step), step),
    details: [...report.details, ...added.details],
    summary: summary && {
      ...summary,
      dimensions: summary.dimensions.map(withRowApart),
      figures: [...summary.figures.map(withoutThoseApart), ...added.figures],
      caution: added.caution ?? summary.caution,
    },
  };
}

function withRowApart(dimension: Dimension<Entry>, index: number): Dimension<Entry> {
  return {
    ...dimension,
    keyOf: (entry) => entry.apart ?? dimension.keyOf(entry),
    cellOf: (entry) => (entry.apart ? (index === 0 ? entry.apart : '') : dimension.cellOf(entry)),
  };
}

function withoutThoseApart(figure: Figure<Entry>): Figure<Entry> {
  return { ...figure, includes: (entry) => !entry.apart && figure.includes(entry) };
}
