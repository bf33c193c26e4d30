// Not from #core: the process that parses a file loads this, and would take a second longer to start.
import { fold } from '../../../../core/src/text/fold';
import { columnLetter, type SheetRow, TOP_ROWS } from '../files/sheet';

/** Something that a column can be read as. */
export interface Target {
  readonly name: string;
  readonly label: string;
  /** Its headings as `headingKey()` gives them, the surest first. */
  readonly keys: readonly string[];
}

/** For each column, the name of its target, or '' if it is left out. */
export type Mapping = readonly string[];

/** These may be spread over several columns. */
export const REPEATABLE = ['languages', 'bannedBy'];

/** "E-Mail", "e_mail*" and "Email (optional)" are one heading. */
export function headingKey(heading: string): string {
  return fold(heading.slice(0, 100))
    .replace(/\b(number|no|optional|required)\b/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The surest headings choose first, so that "Phone" is the office phone when there is also a "Cell". */
export function guessMapping(headings: readonly string[], targets: readonly Target[]): string[] {
  const claims = headings.flatMap((heading, column) => {
    const [whole, bare] = [headingKey(heading), headingKey(heading.replace(/\(.{0,60}\)/, ''))];
    const qualified = headingKey(heading.replace(/^(.{1,30}?) *\((.{1,30})\)$/, '$2 $1'));
    return targets.flatMap(({ name, keys }) => {
      const spellings = [whole, qualified, REPEATABLE.includes(name) ? bare.replace(/\d+$/, '') : bare];
      const ranks = spellings.map((key, doubt) =>
        keys.includes(key) ? keys.indexOf(key) + 100 * doubt : 999,
      );
      return Math.min(...ranks) < 999 ? [{ column, name, rank: Math.min(...ranks) }] : [];
    });
  });
  const mapping = headings.map(() => '');
  const takenAt = new Map<string, number>();
  for (const { column, name, rank } of claims.sort((a, b) => a.rank - b.rank)) {
    // Two columns with one heading both get the target, so that the user is asked which is meant.
    if (mapping[column] || ((takenAt.get(name) ?? rank) < rank && !REPEATABLE.includes(name))) continue;
    mapping[column] = name;
    takenAt.set(name, rank);
  }
  const isSurname = mapping.includes('firstName') && !mapping.includes('lastName');
  return mapping.map((name) => (isSurname && name === 'fullName' ? 'lastName' : name));
}

/** The row near the top with the most known headings or, if none has any, the first that is as full as the rest. */
export function findHeader(rows: readonly SheetRow[], targets: readonly Target[]): SheetRow | undefined {
  const top = rows.slice(0, TOP_ROWS).map((row) => ({
    row,
    known: knownIn(row, targets),
    filled: row.cells.filter(Boolean).length,
  }));
  const most = Math.max(...top.map(({ known }) => known));
  const fullest = Math.max(...top.map(({ filled }) => filled));
  const [best, rival] = top.filter(({ known }) => known === most);
  // One known word proves little: it may be a value such as "Attorney", or a title such as "Languages".
  if (!best || most > 1) return best?.row;
  if (most === 0 || best.filled > 1)
    return top.find(({ filled }) => filled >= (most === 0 ? fullest : best.filled))?.row;
  return (rival && (rival.filled > 1 || rival === top[top.indexOf(best) + 1]) ? rival : best).row;
}

/** The number of known headings, plus a fraction for how evenly the rows below fill their columns. */
export function likenessOf(rows: readonly SheetRow[], targets: readonly Target[]): number {
  const header = findHeader(rows, targets);
  if (!header) return 0;
  const below = rows.slice(0, 2 * TOP_ROWS).filter(({ number }) => number >= header.number);
  const even = below.filter(({ cells }) => cells.length === header.cells.length).length / below.length;
  return knownIn(header, targets) + even / 2 + (header.cells.length > 1 ? 0.4 : 0);
}

export function mappingProblems(mapping: Mapping, targets: readonly Target[]): string[] {
  const problems = targets.flatMap(({ name, label }) => {
    const letters = mapping.flatMap((each, column) => (each === name ? columnLetter(column) : []));
    if (letters.length < 2 || REPEATABLE.includes(name)) return [];
    return `Columns ${letters.join(' and ')} are both read as “${label}”. Leave one out, or read it as something else.`;
  });
  if (['name', 'fullName', 'lastName'].some((name) => mapping.includes(name))) return problems;
  return [...problems, 'No column is headed as the name. Choose the column that holds it.'];
}

function knownIn({ cells }: SheetRow, targets: readonly Target[]): number {
  return new Set(guessMapping(cells, targets).filter(Boolean)).size;
}
