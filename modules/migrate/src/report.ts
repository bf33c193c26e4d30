import type { OldRow, PastEntry } from '#core';

/** `old` and `added` are counted in the two databases. */
export interface Tally {
  readonly from: string;
  readonly old: number;
  readonly into: string;
  added: number;
  merged: number;
  leftOut: number;
}

export interface Oddity {
  /** A table, and a row's key if it is about one. */
  readonly where: string;
  readonly text: string;
  readonly eventId?: number | null;
}

export interface Report {
  readonly tallies: Tally[];
  readonly oddities: Oddity[];
}

/** Lists the text of a column that has no counterpart here. */
export function noteHomeless(row: OldRow, column: string): void {
  if (row.raw(column)) row.note(`there is no field for its ${column}: ${row.raw(column)}`);
}

export function linesOf({ tallies, oddities }: Report, isDryRun: boolean): string[] {
  return [
    '',
    `Oddities: ${oddities.length}`,
    ...oddities.map(({ where, text }) => `  ${printable(`${where}: ${text}`)}`),
    '',
    isDryRun
      ? 'This was a dry run, and nothing was changed. A real one would give:'
      : "The office has moved in. Sign in as before, and enter the court's name and the office's address under Settings.",
    '',
    ...tableOf(tallies),
  ];
}

/** The report outlasts the terminal in the history, where an oddity of an event also shows on the event's page. */
export function historyOf(
  { tallies, oddities }: Report,
  events: ReadonlyMap<number, number>,
  now: Date,
): PastEntry[] {
  const entry = { subject: 'import', recordedAt: now, userId: null };
  const counts = tallies.map(
    ({ from, old, added, merged, leftOut }) =>
      `${from}: ${old} read, ${added} added, ${merged} merged, ${leftOut} left out`,
  );
  return [
    ...oddities.map(({ where, text, eventId }) => ({
      ...entry,
      ...(eventId && events.has(eventId) ? { subject: 'event', subjectId: eventId } : {}),
      action: 'imported with an oddity',
      notes: [`${where}: ${text}`],
    })),
    { ...entry, action: 'imported from InterpretersOffice', notes: counts },
  ];
}

function tableOf(tallies: readonly Tally[]): string[] {
  const heading = ['Old table', 'Rows', 'New table', 'Added', 'Merged', 'Left out'];
  const rows = [
    heading,
    ...tallies.map(({ from, old, into, added, merged, leftOut }) =>
      [from, old, into, added, merged, leftOut].map((cell) => cell.toLocaleString('en-US')),
    ),
  ];
  const widths = heading.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const padded = (cell: string, column: number): string =>
    heading[column]?.endsWith('table')
      ? cell.padEnd(widths[column] ?? 0)
      : cell.padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(padded).join('  '));
}

/** Old text must not break a line or steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
