import type { DataSource, QueryRunner } from 'typeorm';
import { ClearError } from '#mvc';
import { placeholdersFor } from '../database/conditions';
import { type DatabaseOptions, withConnection } from '../database/connect';
import { whyNotEmpty } from '../database/empty-office';
import { tableNames } from '../database/introspection';
import { migrate, refuseUnknown } from '../database/migrate';
import { tablesWith } from '../database/table-traits';
import { counted } from '../text/words';
import { checkBackupFile, type Progress, type Rows, rowsInBackupFile } from './backup-file';
import { backedUpTables } from './dump';
import { continueAfter } from './last-ids';

const PARAMETERS_PER_STATEMENT = 2000;

export class NotEmpty extends ClearError {}

/**
 * Rebuilds the schema as the backup knew it, loads the rows in one transaction, then migrates. Returns how many rows.
 * `clear` runs once the file has proved sound, and must throw unless what the database holds may be dropped.
 */
export async function restore(
  options: DatabaseOptions,
  file: string,
  progress?: Progress,
  clear = insistOnEmpty,
): Promise<number> {
  const heading = await checkBackupFile(file);
  refuseUnknown(heading.migrations, options, 'This backup');

  const asItWas = {
    ...options,
    migrations: options.migrations.filter(({ name }) => heading.migrations.includes(name)),
  };
  const count = await withConnection(asItWas, async (source) => {
    await withoutForeignKeys(source, async (runner) => {
      await clear(runner);
      for (const table of await tableNames(runner)) await runner.query(`DROP TABLE ${quoted(runner, table)}`);
    });
    await migrate(source, asItWas);
    return withoutForeignKeys(source, async (runner) => {
      await continueAfter(runner, heading.lastIds);
      // If this fails, closing the connection undoes it.
      await runner.query('BEGIN');
      const count = await load(runner, file, progress);
      await runner.query('COMMIT');
      return count;
    });
  });
  await withConnection(options, (source) => migrate(source, options));
  return count;
}

async function insistOnEmpty(runner: QueryRunner): Promise<void> {
  const objection = await whyNotEmpty(runner);
  if (objection) throw new NotEmpty(`A backup goes ${objection}`);
}

async function load(runner: QueryRunner, file: string, progress?: Progress): Promise<number> {
  const tables = await backedUpTables(runner);
  for (const table of tables) await runner.query(`DELETE FROM ${quoted(runner, table)}`);
  const leftOut = tablesWith(runner.dataSource, 'isLeftOutOfBackups');
  let count = 0;
  for await (const batch of rowsInBackupFile(file)) {
    if (leftOut.has(batch.table)) continue;
    await insert(runner, batch);
    count += batch.rows.length;
    progress?.(`Restored: ${counted(count, 'row')}`);
  }
  return count;
}

async function insert(runner: QueryRunner, { table, columns, rows }: Rows): Promise<void> {
  const into = `INSERT INTO ${quoted(runner, table)} (${columns.map((column) => quoted(runner, column)).join(', ')})`;
  const placeholders = `(${placeholdersFor(columns)})`;
  const size = Math.floor(PARAMETERS_PER_STATEMENT / columns.length);
  for (let start = 0; start < rows.length; start += size) {
    const some = rows.slice(start, start + size);
    await runner.query(`${into} VALUES ${some.map(() => placeholders).join(', ')}`, some.flat());
  }
}

/** Tables come in the order of their names, and some refer to themselves. */
async function withoutForeignKeys<T>(
  source: DataSource,
  use: (runner: QueryRunner) => Promise<T>,
): Promise<T> {
  const runner = source.createQueryRunner();
  const set = (on: number): Promise<unknown> =>
    runner.query(
      source.options.type === 'mysql' ? `SET FOREIGN_KEY_CHECKS = ${on}` : `PRAGMA foreign_keys = ${on}`,
    );
  await set(0);
  return use(runner).finally(() => set(1).finally(() => runner.release()));
}

function quoted(runner: QueryRunner, name: string): string {
  return runner.dataSource.driver.escape(name);
}
