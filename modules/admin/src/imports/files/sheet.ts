export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 256;
/** A longer cell is cut just past this, and refuses its row if its column is read. */
export const MAX_CELL_LENGTH = 10_000;
const MAX_CELLS = 2_500_000;
const MAX_TEXT = 12_000_000;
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
export class UnreadableFile extends Error {}

export const TOO_LARGE = 'The file is larger than 10 MB. Split it, or remove what is not to be imported.';
export const TOO_LONG = 'The file has more than 50,000 rows. Split it, and import the parts one by one.';
export const TOO_WIDE = `The file has more than ${MAX_COLUMNS} columns. Remove those that are not to be imported.`;

const TOO_MUCH =
  'The file has more than 2,500,000 cells or 12,000,000 characters of text. Remove the sheets and columns that are not to be imported, or split it.';

/**
 * Returns a way to make a file's rows, which gives undefined for one that holds nothing. It counts as it goes, since a
 * small workbook can use one long text in every cell.
 */
export function rowMaker(): (number: number, written: readonly string[]) => SheetRow | undefined {
  let [rows, cellCount, characters] = [0, 0, 0];
  return (number, written) => {
    if (written.slice(MAX_COLUMNS).some((cell) => /[^\s,;|"]/.test(cell))) throw new UnreadableFile(TOO_WIDE);
    const cells = written
      .slice(0, MAX_COLUMNS)
      .map((cell) =>
        cell.length > MAX_CELL_LENGTH ? cell.slice(0, MAX_CELL_LENGTH + 1) : cell && cleaned(cell),
      );
    const width = cells.findLastIndex(Boolean) + 1;
    if (width === 0) return undefined;
    // Near the top, even a row's empty end says something about the delimiter and the headings.
    const kept = ++rows > 2 * TOP_ROWS ? cells.slice(0, width) : cells;
    cellCount += kept.length;
    characters += kept.reduce((sum, { length }) => sum + length, 0);
    if (cellCount > MAX_CELLS || characters > MAX_TEXT) throw new UnreadableFile(TOO_MUCH);
    return { number, cells: kept };
  };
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
