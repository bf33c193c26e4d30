import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import Connection from 'better-sqlite3';
import type { DataSource } from 'typeorm';
import { codeOf } from './failures';

/**
 * Runs `use` unless another process holds the lock of this name, and returns whether it ran. The lock goes with the
 * process, so one that is killed leaves nothing that must first expire.
 */
export async function withMariaDbLock(
  source: DataSource,
  name: string,
  waitSeconds: number,
  use: () => Promise<void>,
): Promise<boolean> {
  // Locks are shared by all of a server's databases, and their names are short.
  const lock = `${name}:${createHash('md5').update(String(source.options.database)).digest('hex')}`.slice(
    -64,
  );
  const holder = source.createQueryRunner();
  try {
    const [{ taken }] = (await holder.query('SELECT GET_LOCK(?, ?) AS taken', [lock, waitSeconds])) as [
      { taken: number },
    ];
    if (taken === 1) await use();
    return taken === 1;
  } finally {
    await holder.query('SELECT RELEASE_LOCK(?)', [lock]).finally(() => holder.release());
  }
}

/** Likewise with a lock on an empty file in `folder`, which SQLite knows how to take on every system. */
export async function withFileLock(folder: string, name: string, use: () => Promise<void>): Promise<boolean> {
  const holder = new Connection(path.join(folder, `${encodeURIComponent(name)}.lock`), { timeout: 0 });
  try {
    if (!takesLock(holder)) return false;
    await use();
    return true;
  } finally {
    holder.close();
  }
}

/** Whether any process has this SQLite database open. One too damaged to tell counts as closed. */
export function isOpenElsewhere(file: string): boolean {
  if (!fs.existsSync(file)) return false;
  const probe = new Connection(file, { timeout: 0 });
  try {
    probe.pragma('locking_mode = EXCLUSIVE');
    probe.exec('BEGIN EXCLUSIVE');
    return false;
  } catch (error) {
    return codeOf(error).startsWith('SQLITE_BUSY');
  } finally {
    probe.close();
  }
}

function takesLock(holder: Connection.Database): boolean {
  try {
    holder.pragma('journal_mode = MEMORY');
    holder.exec('BEGIN EXCLUSIVE');
    return true;
  } catch (error) {
    if (codeOf(error) === 'SQLITE_BUSY') return false;
    throw error;
  }
}
