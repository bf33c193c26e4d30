import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import {
  MAX_BYTES,
  MAX_COLUMNS,
  MAX_ROWS,
  rowMaker,
  type Sheet,
  TOO_LONG,
  TOO_WIDE,
  UnreadableFile,
} from './sheet';

/** Deflate packs a thousand to one at best, so this much can't unpack to much more than 4 MB. */
const STEP_BYTES = 4096;
/** The reader fills in every cell up to the furthest one that is used. */
const MAX_CELLS = 100 * MAX_ROWS;

export async function readXlsx(bytes: Buffer): Promise<Sheet[]> {
  try {
    const parts = unzipped(bytes);
    if (!parts.has('xl/workbook.xml')) throw new Error('No workbook');
    const sheets = await readWorkbook(Buffer.from(zipSync(prepared(parts), { level: 0 })));
    const rowOf = rowMaker();
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.flatMap((cells, index) => rowOf(index + 1, cells.map(textOf)) ?? []),
    }));
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile(
      'The file is damaged, or is not an Excel workbook. Open it in a spreadsheet, and save it as .xlsx or .csv.',
    );
  }
}

/** Counts the bytes as they come out, since the sizes that a zip file states may be false. */
function unzipped(bytes: Buffer): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let total = 0;
  const unzip = new Unzip((part) => {
    if (!/\.(xml|rels)$/.test(part.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(part.name, chunks);
    part.ondata = (error, chunk) => {
      if (error) throw error;
      total += chunk.length;
      chunks.push(chunk);
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    if (total > MAX_BYTES) {
      throw new UnreadableFile(
        'Once unzipped, the workbook is larger than 10 MB. Save the sheet as CSV, which is smaller, or split it.',
      );
    }
  }
  return parts;
}

/** Drops cells that have only formatting, and keeps errors such as #REF!, which the reader would take for empty. */
function prepared(parts: Map<string, Uint8Array[]>): Record<string, Uint8Array> {
  let cells = 0;
  const entries = [...parts].map(([name, chunks]): [string, Uint8Array] => {
    const content = Buffer.concat(chunks);
    if (!content.includes('sheetData')) return [name, content];
    const xml = strFromU8(content)
      .replace(/<(\w+:)?c\s[^<>]*(\/>|><\/(\w+:)?c>)/g, '')
      .replace(/<(\w+:)?row\s[^<>]*(\/>|>\s*<\/(\w+:)?row>)/g, '')
      .replace(/(<(?:\w+:)?c\s[^<>]*\bt=)"e"/g, '$1"str"');
    cells += areaOf(xml);
    if (cells > MAX_CELLS) throw new UnreadableFile(TOO_LONG);
    return [name, strToU8(xml)];
  });
  return Object.fromEntries(entries);
}

function areaOf(xml: string): number {
  let [rows, columns] = [0, 1];
  const addresses = xml.matchAll(/<(?:\w+:)?(?:c|row)\s(?:[^<>]*\s)?r\s*=\s*["']([A-Z]*)([^"'<]*)/g);
  for (const [, letters = '', digits] of addresses) {
    if (!/^\d+$/.test(digits ?? '')) throw new Error('No such cell');
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (columns > MAX_COLUMNS) throw new UnreadableFile(TOO_WIDE);
  return rows * columns;
}

/** A date cell comes as midnight UTC, whatever the server's zone. */
function textOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#VALUE!' : cell.toISOString().slice(0, 10);
  return typeof cell === 'string' || typeof cell === 'number' || typeof cell === 'boolean'
    ? String(cell)
    : '';
}
