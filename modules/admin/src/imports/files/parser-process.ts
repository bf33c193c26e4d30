import { likenessOf, type Target } from '../columns/mapping';
import type { CodePage } from './decode-text';
import { readFile, type Workbook } from './read-file';
import { type SheetRow, UnreadableFile } from './sheet';

export interface Job {
  readonly bytes: Buffer;
  readonly targets: readonly Target[];
  readonly codePage: CodePage | undefined;
  /** Without it, or if there is none of that name, the likeliest. */
  readonly sheet: string | undefined;
}

/** The lines of JSON that this process prints: a problem, or else the workbook and then one sheet's rows. */
export type Line =
  | { readonly problem: string }
  | {
      readonly workbook: Omit<Workbook, 'sheets'>;
      readonly names: readonly string[];
      readonly chosen: string;
    }
  | { readonly rows: readonly SheetRow[] };

const ROWS_PER_LINE = 50;

// The CSV parser makes an error for each row whose length differs from the first, and a stack is slow to collect.
Error.stackTraceLimit = 0;

process.once('message', (job: Job) => {
  process.disconnect();
  void parse(job).catch((error: unknown) => {
    if (!(error instanceof UnreadableFile)) throw error;
    print({ problem: error.message });
  });
});

async function parse({ bytes, targets, codePage, sheet }: Job): Promise<void> {
  const { sheets, ...workbook } = await readFile(bytes, (rows) => likenessOf(rows, targets), codePage);
  const { name: chosen, rows } = sheets.find(({ name }) => name === sheet) ?? sheets[0];
  print({ workbook, names: sheets.map(({ name }) => name), chosen });
  for (let start = 0; start < rows.length; start += ROWS_PER_LINE)
    print({ rows: rows.slice(start, start + ROWS_PER_LINE) });
}

function print(line: Line): void {
  // JSON leaves these two as they are, and the reader would take them for line ends.
  const json = JSON.stringify(line).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  process.stdout.write(`${json}\n`);
}
