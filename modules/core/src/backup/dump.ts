import type { DataSource, QueryRunner } from 'typeorm';
import { appliedMigrations, tableNames } from '../database/introspection';
import { tablesWith } from '../database/table-traits';
import type { SqlValue } from '../database/unit-of-work';
import { type Progress, type Rows, writeBackupFile } from './backup-file';
import { lastIdsOf } from './last-ids';

/** Made anew by the migrations, or worthless afterwards. */
export const NOT_BACKED_UP = ['migrations', 'write_lock', 'sessions', 'rate_limits'];

const BATCH_SIZE = 500;
/** A batch becomes one statement, of which MariaDB takes 16 MB at most. */
const BATCH_CHARACTERS = 500_000;

/** Writes every table as it was at one moment. `source` must be a connection that nothing else uses. */
export async function dump(source: DataSource, file: string, progress?: Progress): Promise<void> {
  const runner = source.createQueryRunner();
  const isMariaDb = source.options.type === 'mysql';
  try {
    if (isMariaDb) await runner.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
    await runner.query(isMariaDb ? 'START TRANSACTION WITH CONSISTENT SNAPSHOT' : 'BEGIN');
    const heading = { migrations: await appliedMigrations(runner), lastIds: await lastIdsOf(runner) };
    await writeBackupFile(file, heading, batches(runner), progress);
  } finally {
    // After some failures there is no transaction left, and saying so would hide the failure itself.
    await runner.query('ROLLBACK').catch(() => undefined);
    await runner.release();
  }
}

export async function backedUpTables(runner: QueryRunner): Promise<string[]> {
  const leftOut = [...NOT_BACKED_UP, ...tablesWith(runner.dataSource, 'isLeftOutOfBackups').keys()];
  return (await tableNames(runner)).filter((name) => !leftOut.includes(name));
}

async function* batches(runner: QueryRunner): AsyncGenerator<Rows> {
  for (const table of await backedUpTables(runner)) {
    const batch: Record<string, unknown>[] = [];
    const taken = (): Rows => ({
      table,
      columns: Object.keys(batch[0] ?? {}),
      rows: batch.splice(0).map((row) => Object.values(row).map(portable)),
    });
    let characters = 0;
    for await (const row of await rowsOf(runner, table)) {
      for (const value of Object.values(row)) if (typeof value === 'string') characters += value.length;
      if (batch.push(row) < BATCH_SIZE && characters < BATCH_CHARACTERS) continue;
      characters = 0;
      yield taken();
    }
    if (batch.length > 0) yield taken();
  }
}

async function rowsOf(
  runner: QueryRunner,
  table: string,
): Promise<Iterable<Record<string, unknown>> | AsyncIterable<Record<string, unknown>>> {
  const sql = `SELECT * FROM ${runner.dataSource.driver.escape(table)}`;
  if (runner.dataSource.options.type === 'mysql') return runner.stream(sql);
  return ((await runner.connect()) as import('better-sqlite3').Database)
    .prepare<[], Record<string, unknown>>(sql)
    .iterate();
}

/** A stamp as SQLite stores it, which MariaDB also takes. */
function portable(value: unknown): SqlValue {
  return value instanceof Date ? value.toISOString().replace('T', ' ').slice(0, -1) : (value as SqlValue);
}
