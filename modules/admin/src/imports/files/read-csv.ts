import { CsvError, type Options, parse } from 'csv-parse/sync';
import { MAX_COLUMNS, MAX_ROWS, rowMaker, type SheetRow, TOO_LONG, TOP_ROWS, UnreadableFile } from './sheet';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 64 * 1024;

/** How much these rows look like the table that is wanted. */
export type Likeness = (rows: readonly SheetRow[]) => number;

/** Takes the delimiter that Excel's "sep=" line names, or else the one under which the rows look best. */
export function readCsv(written: string, likeness: Likeness): SheetRow[] {
  const [declaration = '', declared] =
    /^"?sep=(.)"?[,;]*\n/i.exec(written.slice(0, 300).replace('\r', '\n')) ?? [];
  const lines = written.replace(/\r\n|\r\r\n|[\r\u0085\u2028]/g, '\n').slice(declaration.length);
  const text = withoutEmptyEnd(lines);
  const delimiter = declared ?? bestDelimiter(text.slice(0, SAMPLE_LENGTH), likeness);
  try {
    return rowsOf(text, { delimiter });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return rowsWithStrayQuotes(text, delimiter);
  }
}

/** Excel writes a line of bare commas for every row that was ever formatted, and MS-DOS ends with Ctrl+Z. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;\t\n \x1a\0'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function bestDelimiter(sample: string, likeness: Likeness): string {
  const scores = DELIMITERS.map((delimiter) => {
    const options = { delimiter, relax_quotes: true, skip_records_with_error: true, to: 2 * TOP_ROWS };
    return likeness(rowsOf(sample, options));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** Allows Robert "Bob" Roe, but not a quotation mark that swallows the rows below it. */
function rowsWithStrayQuotes(text: string, delimiter: string): SheetRow[] {
  const unclosed = (row: number): Error =>
    new UnreadableFile(`A quotation mark in row ${row} is never closed. Close it, or remove it.`);
  try {
    const rows = rowsOf(text, { delimiter, relax_quotes: true, rtrim: false, ltrim: false });
    const runaway = rows.find(({ cells }) => cells.some((cell) => /^".*\n/.test(cell)));
    if (runaway) throw unclosed(runaway.number);
    return rows;
  } catch (error) {
    throw error instanceof CsvError ? unclosed(Number(error.records) + Number(error.empty_lines) + 1) : error;
  }
}

function rowsOf(text: string, options: Options): SheetRow[] {
  const [rows, rowOf] = [new Array<SheetRow>(), rowMaker()];
  parse(text, {
    record_delimiter: '\n',
    relax_column_count: true,
    // The rest of an endless row stays one cell.
    ignore_last_delimiters: MAX_COLUMNS + 1,
    skip_empty_lines: true,
    ltrim: true,
    rtrim: true,
    ...options,
    on_record: (cells: string[], { records, empty_lines }) => {
      const row = rowOf(records + empty_lines, cells.map(undefused));
      if (row && rows.push(row) > MAX_ROWS + TOP_ROWS) throw new UnreadableFile(TOO_LONG);
      return null;
    },
  });
  return rows;
}

/** Undoes the ways in which text is kept from a spreadsheet's arithmetic: our exports' apostrophe, and ="007". */
function undefused(cell: string): string {
  return cell.replace(/^'(?=[\s']*[=+\-@＝＋－＠])|^="([^"]*)"$/, '$1');
}
