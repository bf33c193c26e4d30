import { ClearError } from '#mvc';

export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 256;
/** How far down the headings are looked for. */
export const TOP_ROWS = 30;

export interface SheetRow {
  /** As a spreadsheet shows it. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Sheet {
  readonly name: string;
  /** Those that hold anything. */
  readonly rows: readonly SheetRow[];
}

/** What is wrong with a file as a whole. */
export class UnreadableFile extends ClearError {}

export const TOO_LARGE = 'The file is larger than 10 MB. Split it, or remove what is not to be imported.';
export const TOO_LONG = 'The file has more than 50,000 rows. Split it, and import the parts one by one.';
export const TOO_WIDE = `The file has more than ${MAX_COLUMNS} columns. Remove those that are not to be imported.`;

/** Undefined for a row that holds nothing. */
export function rowOf(number: number, written: readonly string[]): SheetRow | undefined {
  const cells = written.slice(0, MAX_COLUMNS).map(cleaned);
  if (written.slice(MAX_COLUMNS).some((cell) => cell.trim())) throw new UnreadableFile(TOO_WIDE);
  return cells.some(Boolean) ? { number, cells } : undefined;
}

/** Joiners stay, since Persian and Indic names are spelled with them. */
function cleaned(cell: string): string {
  return cell
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .trim()
    .normalize('NFC');
}

/** A, B, … Z, AA. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}
