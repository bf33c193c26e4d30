import { type CodePage, type DecodedText, decodeText } from './decode-text';
import { type Likeness, readCsv } from './read-csv';
import { readXlsx } from './read-xlsx';
import { MAX_BYTES, type Sheet, TOO_LARGE, UnreadableFile } from './sheet';

export interface Workbook extends Omit<DecodedText, 'text'> {
  readonly isText: boolean;
  /** Those that hold anything, with the likeliest first. */
  readonly sheets: readonly [Sheet, ...Sheet[]];
}

const ZIP = '504b0304';
/** Old workbooks, and new ones that have a password. */
const COMPOUND_DOCUMENT = 'd0cf11e0';

/** Goes by the content, since a file's name often says otherwise. */
export async function readFile(bytes: Buffer, likeness: Likeness, codePage?: CodePage): Promise<Workbook> {
  if (bytes.length > MAX_BYTES) throw new UnreadableFile(TOO_LARGE);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === COMPOUND_DOCUMENT) {
    throw new UnreadableFile(
      'This is an old Excel file (.xls), or one with a password. Save it as .xlsx or .csv, without a password.',
    );
  }
  if (signature === ZIP) return { isText: false, sheets: ranked(await readXlsx(bytes), likeness) };
  const { text, ...encoding } = decodeText(bytes, codePage);
  const sheets = ranked([{ name: '', rows: readCsv(text, likeness) }], likeness);
  return { isText: true, ...encoding, sheets };
}

function ranked(sheets: readonly Sheet[], likeness: Likeness): Workbook['sheets'] {
  const [first, ...others] = sheets
    .filter(({ rows }) => rows.length > 0)
    .sort((a, b) => Math.floor(likeness(b.rows)) - Math.floor(likeness(a.rows)));
  if (!first) throw new UnreadableFile('The file is empty.');
  return [first, ...others];
}
