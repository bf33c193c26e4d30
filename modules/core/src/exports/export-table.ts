import { Readable } from 'node:stream';
import { download, HttpError, type Result } from '#mvc';
import { csvOf } from './csv';
import type { Table } from './table';
import { xlsxOf } from './xlsx';

/** A download of the table. `format` is the route's `.:format` parameter. */
export function exportTable(name: string, format: string | undefined, table: Table): Result {
  if (format !== 'csv' && format !== 'xlsx') throw new HttpError(404);
  return download(
    `${name}.${format}`,
    Readable.from(format === 'csv' ? csvOf(table) : xlsxOf(table), { objectMode: false }),
  );
}
