import fs from 'node:fs';
import path from 'node:path';
import type { QueryRunner } from 'typeorm';
import { ClearError, messageOf } from '#mvc';
import { type DatabaseOptions, placeOf, sqliteFileOf, withConnection } from '../database/connect';
import { tableNames } from '../database/introspection';
import { isOpenElsewhere } from '../database/process-lock';
import { renameDurably } from '../files/rename-durably';
import type { Progress } from './backup-file';
import { newBackupPath, stampOf } from './backup-folder';
import { type CarriedOver, carryOver, type Standing, standingOf } from './carry-over';
import { dump } from './dump';
import { restore } from './restore';
import { beginRestore, endRestore, unfinishedRestore } from './unfinished-restore';

export interface Replacement {
  readonly rows: number;
  /** Where the old data is, if there was any. */
  readonly keptIn?: string;
  /** Undefined if the old office could not be read, or was another one. */
  readonly carried?: CarriedOver;
}

/** Puts a backup in the place of an office that may be damaged, and keeps the old data aside. */
export function replaceOffice(
  options: DatabaseOptions,
  file: string,
  now: Date,
  progress?: Progress,
  onCopied?: (keptIn: string) => void,
): Promise<Replacement> {
  return options.url
    ? onMariaDb(options, file, now, progress, onCopied)
    : onSqlite(options, file, now, progress);
}

/** The new file is made in a folder of its own, so the old one stays in place until it is complete. */
async function onSqlite(
  options: DatabaseOptions,
  file: string,
  now: Date,
  progress?: Progress,
): Promise<Replacement> {
  const current = sqliteFileOf(options);
  if (!fs.existsSync(current)) return { rows: await restore(options, file, progress) };
  if (isOpenElsewhere(current)) throw inUse(options);
  const standing = await readStanding(options);
  const staging = { ...options, dataDirectory: path.join(options.dataDirectory, 'restoring') };
  const clearStaging = (): void => fs.rmSync(staging.dataDirectory, { recursive: true, force: true });
  clearStaging();
  try {
    const rows = await restore(staging, file, progress);
    const carried = standing && (await withRunner(staging, (runner) => carryOver(runner, standing, now)));
    if (isOpenElsewhere(current)) throw inUse(options);
    const keptIn = fs.mkdtempSync(path.join(options.dataDirectory, `replaced-${stampOf(now)}-`));
    keepOwner(current, sqliteFileOf(staging));
    for (const old of [`${current}-shm`, `${current}-wal`, current].filter((each) => fs.existsSync(each)))
      await renameDurably(old, path.join(keptIn, path.basename(old)));
    await renameDurably(sqliteFileOf(staging), current);
    return { rows, keptIn, carried };
  } finally {
    clearStaging();
  }
}

async function onMariaDb(
  options: DatabaseOptions,
  file: string,
  now: Date,
  progress?: Progress,
  onCopied?: (keptIn: string) => void,
): Promise<Replacement> {
  try {
    const rows = await restore(options, file, progress, async (runner) => {
      const tables = await tableNames(runner);
      if (tables.length === 0) return;
      const isResumed = unfinishedRestore(options) !== undefined;
      if (!isResumed && !tables.includes('write_lock') && !tables.includes('event_defendants'))
        throw new ClearError(
          `There are tables in ${placeOf(options)} that are not an office’s. Nothing was changed.`,
        );
      if (await hasOtherClients(runner)) throw inUse(options);
      if (isResumed) return;
      const standing = await standingOf(runner).catch(() => undefined);
      const keptIn = await backUpOld(options, now);
      beginRestore(options, { standing, keptIn });
      onCopied?.(keptIn);
    });
    const { standing, keptIn } = unfinishedRestore(options) ?? {};
    const carried = standing && (await withRunner(options, (runner) => carryOver(runner, standing, now)));
    endRestore(options);
    return { rows, keptIn, carried };
  } catch (error) {
    const old = unfinishedRestore(options);
    if (!old) throw error;
    throw new ClearError(
      `The restore is not complete: ${messageOf(error).replace(/\.$/, '')}. The old data is in ${old.keptIn}.`,
    );
  }
}

async function backUpOld(options: DatabaseOptions, now: Date): Promise<string> {
  try {
    const file = newBackupPath(options.dataDirectory, 'before-restore', now);
    await withConnection(options, (source) => dump(source, file));
    return file;
  } catch (error) {
    throw new ClearError(
      `The old data could not be copied aside (${messageOf(error)}), so nothing was changed. Leave it where it is: create an empty database, point DATABASE_URL at that, and restore into it.`,
    );
  }
}

/** An ordinary user is shown the connections made under the same name, which is the one that the server uses. */
async function hasOtherClients(runner: QueryRunner): Promise<boolean> {
  const sql = 'SELECT 1 FROM information_schema.processlist WHERE db = DATABASE() AND id <> CONNECTION_ID()';
  return ((await runner.query(sql)) as unknown[]).length > 0;
}

function readStanding(options: DatabaseOptions): Promise<Standing | undefined> {
  return withRunner(options, standingOf).catch(() => undefined);
}

function withRunner<T>(options: DatabaseOptions, use: (runner: QueryRunner) => Promise<T>): Promise<T> {
  return withConnection(options, (source) => use(source.createQueryRunner()));
}

/** An administrator may run this as root, and the server must still be able to open the file. */
function keepOwner(old: string, replacement: string): void {
  const { uid, gid } = fs.statSync(old);
  if (process.getuid?.() === 0) fs.chownSync(replacement, uid, gid);
}

function inUse(options: DatabaseOptions): ClearError {
  return new ClearError(
    `Another program has ${placeOf(options)} open. Stop the server first. Nothing was changed.`,
  );
}
