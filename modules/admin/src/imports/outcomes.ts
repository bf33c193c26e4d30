import { type Cell, type Changes, counted, type Table } from '#core';

export const RESULTS = ['refused', 'updated', 'added', 'skipped', 'unchanged'] as const;

/** What becomes of one row. */
export interface Outcome {
  readonly row: number;
  readonly result: (typeof RESULTS)[number];
  readonly name: string;
  readonly changes: Changes;
  /** Why it is refused or skipped, or else what is odd about it. */
  readonly remarks: readonly string[];
}

export function countOf(outcomes: readonly Outcome[], ...results: Outcome['result'][]): number {
  return outcomes.filter(({ result }) => results.includes(result)).length;
}

/** "12 rows: 1 updated, 11 added". */
export function summaryOf(outcomes: readonly Outcome[]): string {
  const counts = RESULTS.map((result) => [countOf(outcomes, result), result] as const);
  const parts = counts
    .filter(([count]) => count > 0)
    .map(([count, result]) => counted(count, result, result));
  return `${counted(outcomes.length, 'row')}: ${parts.join(', ')}`;
}

export function changesInWords({ result, changes }: Outcome): string[] {
  const words = (value: string | readonly string[]): string => [value].flat().join(', ').replace(/\s+/g, ' ');
  return Object.entries(changes).map(([label, [was, now]]) =>
    result === 'added' || !words(was) ? `${label}: ${words(now)}` : `${label}: ${words(was)} → ${words(now)}`,
  );
}

export function tableOfOutcomes(outcomes: readonly Outcome[]): Table {
  function* rows(): Generator<Cell[]> {
    for (const each of outcomes)
      yield [each.row, each.result, each.name, changesInWords(each).join('; '), each.remarks.join(' ')];
  }
  return { columns: ['Row', 'Result', 'Name', 'Changes', 'Remarks'], rows: rows() };
}
