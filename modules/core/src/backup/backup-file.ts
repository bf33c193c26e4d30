import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { pipeline as connect } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { ClearError, messageOf } from '#mvc';
import { codeOf } from '../database/failures';
import type { SqlValue } from '../database/unit-of-work';
import { renameDurably } from '../files/rename-durably';
import { counted } from '../text/words';
import type { LastIds } from './last-ids';

const FORMAT = 'interpreters-office backup 1';

export interface Heading {
  /** The schema that the rows fit. */
  readonly migrations: readonly string[];
  readonly lastIds: LastIds;
}

export type Progress = (line: string) => void;

export interface Rows {
  readonly table: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly SqlValue[])[];
}

/** Gzipped lines of JSON: a heading, batches of rows, and the SHA-256 of the lines before it. The file gets its name only once it has been read back. */
export async function writeBackupFile(
  file: string,
  heading: Heading,
  batches: AsyncIterable<Rows>,
  progress?: Progress,
): Promise<void> {
  let [written, read] = [0, 0];
  async function* lines(): AsyncGenerator<string> {
    const hash = createHash('sha256');
    const line = (value: object): string => {
      const text = `${JSON.stringify(value)}\n`;
      hash.update(text);
      return text;
    };
    yield line({ format: FORMAT, ...heading });
    for await (const batch of batches) {
      progress?.(`Written: ${counted((written += batch.rows.length), 'row')}`);
      yield line(batch);
    }
    yield `${JSON.stringify({ sha256: hash.digest('hex') })}\n`;
  }

  const partial = `${file}.${process.pid}.partial`;
  try {
    await pipeline(lines(), createGzip(), fs.createWriteStream(partial, { mode: 0o600, flush: true }));
    for await (const { rows } of rowsInBackupFile(partial))
      progress?.(`Read back: ${counted((read += rows.length), 'row')} of ${written.toLocaleString('en-US')}`);
    if (read !== written) throw new Error(`${written} rows were written, but ${read} were read back`);
    await renameDurably(partial, file);
  } finally {
    await fs.promises.rm(partial, { force: true }).catch(() => undefined);
  }
}

/** Reads the whole file, and throws unless it is sound. */
export async function checkBackupFile(file: string): Promise<Heading> {
  let heading: Heading | undefined;
  for await (const entry of entriesOf(file)) heading ??= entry as Heading;
  return heading as Heading;
}

/** Throws at the end if the file isn't sound. */
export async function* rowsInBackupFile(file: string): AsyncGenerator<Rows> {
  for await (const entry of entriesOf(file)) if ('table' in entry) yield entry;
}

async function* entriesOf(file: string): AsyncGenerator<Heading | Rows> {
  const hash = createHash('sha256');
  let [isFirst, isSound] = [true, false];
  try {
    for await (const line of linesOf(file)) {
      const entry = JSON.parse(line) as (Heading | Rows) & { format?: string; sha256?: string };
      if (isFirst && entry.format !== FORMAT)
        throw new Error('it is not in a format that this version knows');
      isFirst = false;
      isSound = entry.sha256 !== undefined && entry.sha256 === hash.copy().digest('hex');
      hash.update(`${line}\n`);
      if (entry.sha256 === undefined) yield entry;
    }
    if (!isSound) throw new Error('its checksum is wrong or missing');
  } catch (error) {
    // The parser's message would quote the office's data.
    const isUnreadable = error instanceof SyntaxError || codeOf(error).startsWith('Z_');
    const reason = isUnreadable ? 'it is damaged, cut short, or no backup' : messageOf(error);
    throw new ClearError(`${file} can't be restored: ${reason}. Nothing was changed.`);
  }
}

/** Split at line feeds only. Readline would also split at the Unicode separators, which JSON leaves as they are. */
async function* linesOf(file: string): AsyncGenerator<string> {
  const text = connect(fs.createReadStream(file), createGunzip(), () => undefined).setEncoding('utf8');
  let rest = '';
  for await (const chunk of text as AsyncIterable<string>) {
    const [first = '', ...others] = chunk.split('\n');
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    yield* lines;
  }
  if (rest) yield rest;
}
