import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { pauser } from '#core';
import { packageRoot } from '#mvc';
import type { Job, Line } from './parser-process';
import type { Workbook } from './read-file';
import { type Sheet, type SheetRow, UnreadableFile } from './sheet';

export interface ParsedFile {
  readonly workbook: Omit<Workbook, 'sheets'> & { readonly sheets: readonly Pick<Sheet, 'name'>[] };
  readonly sheet: Sheet;
}

/** The built file, even where this one runs as TypeScript. */
const PARSER = path.join(packageRoot, 'dist/modules/admin/src/imports/files/parser-process.js');
const HEAP_MB = 256;
const TIME_LIMIT_MS = 30_000;
const TOO_HEAVY =
  'The file takes too much memory or time to read. Copy the rows that are to be imported into a new sheet, and save that as CSV.';

let last: Promise<unknown> = Promise.resolve();

/**
 * Parses one file at a time, each in a process of its own. A thread would not do: one that runs out of memory can
 * take the server with it.
 */
export function parseFile(job: Job): Promise<ParsedFile> {
  const parsed = last.then(() => parseApart(job));
  last = parsed.then(
    () => undefined,
    () => undefined,
  );
  return parsed;
}

async function parseApart(job: Job): Promise<ParsedFile> {
  const child = fork(PARSER, {
    execArgv: [`--max-old-space-size=${HEAP_MB}`],
    serialization: 'advanced',
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
    timeout: TIME_LIMIT_MS,
  });
  // If it dies before it has taken the file, its exit says so.
  child.send(job, () => undefined);
  const [parsed, [status]] = await Promise.all([
    parsedFrom(child.stdout as Readable).catch((error: unknown) => {
      // A process that is ended may leave half a line.
      if (!(error instanceof SyntaxError)) throw error;
    }),
    once(child, 'exit') as Promise<[number | null]>,
  ]);
  if (status === 0 && parsed) return parsed;
  throw status === 1 ? new Error('The parser failed.') : new UnreadableFile(TOO_HEAVY);
}

async function parsedFrom(output: Readable): Promise<ParsedFile | undefined> {
  const [rows, pause] = [new Array<SheetRow>(), pauser()];
  let parsed: ParsedFile | undefined;
  for await (const text of createInterface({ input: output })) {
    const line = JSON.parse(text) as Line;
    if ('problem' in line) throw new UnreadableFile(line.problem);
    if ('rows' in line) rows.push(...line.rows);
    else
      parsed = {
        workbook: { ...line.workbook, sheets: line.names.map((name) => ({ name })) },
        sheet: { name: line.chosen, rows },
      };
    await pause();
  }
  return parsed;
}
