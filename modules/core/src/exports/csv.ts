import { stringify } from 'csv-stringify/sync';
import { batchesOf, type Cell, type Table } from './table';

/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = '\uFEFF';

export async function* csvOf(table: Table): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK;
  for await (const rows of batchesOf(table)) {
    yield stringify(
      rows.map((row) => row.map(defused)),
      { record_delimiter: 'windows', quoted_match: /[\r\n;\t]/ },
    );
  }
}

/** An apostrophe keeps a spreadsheet from running text as a formula. The library's own option would mark negative numbers too. */
function defused(cell: Cell): Cell {
  return typeof cell === 'string' && /^[\s']*[=+\-@＝＋－＠]/.test(cell) ? `'${cell}` : cell;
}
