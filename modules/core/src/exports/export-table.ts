import { Readable } from 'node:stream';
import { download, NotFound, type Result } from '#mvc';
import { csvOf } from './csv';
import type { Table } from './table';
import { xlsxOf } from './xlsx';

/** A download of the table. `format` is the route's `.:format` parameter. */
export function exportTable(name: string, format: string | undefined, table: Table): Result {
  if (format !== 'csv' && format !== 'xlsx') throw new NotFound();
  return download(
    `${name}.${format}`,
    Readable.from(format === 'csv' ? csvOf(table) : xlsxOf(table), { objectMode: false }),
  );
}
