import { SYSTEM } from '#core';
import { tableNames } from '../../modules/core/src/database/introspection';
import { ANY_RECORD } from '../../modules/core/src/database/revisions';

/** Copies every table, and returns a function that puts the copy back. */
export async function takeSnapshot(database) {
  const { isMariaDb, tables } = await tablesOf(database);
  const rowsOf = new Map();
  for (const table of tables) rowsOf.set(table, await database.select(`SELECT * FROM ${table}`));

  return () =>
    database.write(SYSTEM, async (work) => {
      await work.housekeep(isMariaDb ? 'SET FOREIGN_KEY_CHECKS = 0' : 'PRAGMA defer_foreign_keys = ON', []);
      for (const table of tables) await work.housekeep(`DELETE FROM ${table}`, []);
      for (const [table, rows] of [...rowsOf].filter(([, rows]) => rows.length > 0)) {
        const values = rows.map((row) => `(${Object.keys(row).fill('?')})`);
        await work.housekeep(`INSERT INTO ${table} VALUES ${values}`, rows.flatMap(Object.values));
      }
      if (isMariaDb) await work.housekeep('SET FOREIGN_KEY_CHECKS = 1', []);
      for (const table of [ANY_RECORD, ...tables]) work.changed.add(table);
    });
}

export async function tablesOf(database) {
  const isMariaDb = database.kind === 'mariadb';
  const names = await tableNames(database.reader);
  return {
    isMariaDb,
    tables: names.filter((name) => !['write_lock', 'migrations'].includes(name)),
  };
}
