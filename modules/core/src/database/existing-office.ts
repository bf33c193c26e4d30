import fs from 'node:fs';
import { ClearError } from '#mvc';
import { type DatabaseOptions, placeOf, sqliteFileOf, withConnection } from './connect';
import { appliedMigrations } from './introspection';

/** Throws, and creates nothing, unless there is an office where the configuration points. */
export async function insistOnOffice(options: DatabaseOptions): Promise<void> {
  const exists = options.url
    ? (await withConnection(options, ({ manager }) => appliedMigrations(manager))).length > 0
    : Boolean(fs.statSync(sqliteFileOf(options), { throwIfNoEntry: false })?.size);
  if (exists) return;
  const advice = options.url
    ? 'Check DATABASE_URL, or database.url in the configuration'
    : 'Run this in the folder where the server runs, or set DATA_DIR (or DATABASE_URL) as the server has it';
  throw new ClearError(`There is no office in ${placeOf(options)}. ${advice}. Nothing was changed.`);
}
