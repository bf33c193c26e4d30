import type { DataSource } from 'typeorm';
import { ClearError } from '#mvc';
import { newBackupPath } from '../backup/backup-folder';
import { dump } from '../backup/dump';
import type { DatabaseOptions } from './connect';
import { reasonOf } from './failures';
import { appliedMigrations, tableNames } from './introspection';
import { withMariaDbLock } from './process-lock';

/** Runs the migrations that are missing, after a backup if the database already has tables. */
export async function migrate(source: DataSource, options: DatabaseOptions): Promise<void> {
  const run = async (): Promise<void> => {
    const applied = await appliedMigrations(source.manager);
    refuseUnknown(applied, options, 'This database');
    if (applied.length === options.migrations.length) return;
    if (applied.length === 0 && (await tableNames(source.manager)).includes('defendant_names')) {
      throw new ClearError(
        'This is the database of InterpretersOffice. Name a new, empty one, and give this one to import:legacy. Nothing was changed.',
      );
    }
    if (applied.length > 0)
      await dump(source, newBackupPath(options.dataDirectory, 'before-upgrade', new Date()));
    await source.runMigrations({ transaction: options.url ? 'each' : 'all' });
  };
  try {
    await (options.url ? oneProcessAtATime(source, run) : run());
  } catch (error) {
    throw error instanceof ClearError
      ? error
      : new ClearError(`The database could not be brought up to date: ${reasonOf(error)}.`, { cause: error });
  }
}

export function refuseUnknown(
  applied: readonly string[],
  { migrations }: DatabaseOptions,
  what: string,
): void {
  const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name));
  if (!unknown) return;
  throw new ClearError(
    `${what} comes from a newer version, or from a module that isn't installed (it has the migration ${unknown}). Nothing was changed.`,
  );
}

/** Several processes may start at once, and MariaDB's schema changes don't take part in transactions. */
async function oneProcessAtATime(source: DataSource, run: () => Promise<void>): Promise<void> {
  if (!(await withMariaDbLock(source, 'migrate', 600, run)))
    throw new Error('another process is still migrating it');
}
