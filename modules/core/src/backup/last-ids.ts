import type { QueryRunner } from 'typeorm';
import { tableNames } from '../database/introspection';

/**
 * The highest id that each table has ever given out, which its rows don't show once the last is deleted. History and
 * mailed links still name that id, so no new record may get it.
 */
export type LastIds = Readonly<Record<string, number>>;

export async function lastIdsOf(runner: QueryRunner): Promise<LastIds> {
  if (runner.dataSource.options.type !== 'mysql') {
    const rows = (await runner.query('SELECT name, seq FROM sqlite_sequence')) as {
      name: string;
      seq: number;
    }[];
    return Object.fromEntries(rows.map(({ name, seq }) => [name, seq]));
  }
  const lastIds: Record<string, number> = {};
  for (const table of await tableNames(runner)) {
    // MySQL's information_schema has this figure too, but up to a day old.
    const sql = `SHOW CREATE TABLE ${runner.dataSource.driver.escape(table)}`;
    const [shown] = (await runner.query(sql)) as { 'Create Table': string }[];
    const next = /^\).* AUTO_INCREMENT=(\d+)/m.exec(shown?.['Create Table'] ?? '')?.[1];
    if (next) lastIds[table] = Number(next) - 1;
  }
  return lastIds;
}

/** MariaDB commits at each of these, so call it outside a transaction. */
export async function continueAfter(runner: QueryRunner, lastIds: LastIds): Promise<void> {
  const present = await lastIdsOf(runner);
  for (const table of await tableNames(runner)) {
    const lastId = lastIds[table] ?? 0;
    if (lastId <= (present[table] ?? 0)) continue;
    if (runner.dataSource.options.type === 'mysql') {
      const name = runner.dataSource.driver.escape(table);
      await runner.query(`ALTER TABLE ${name} AUTO_INCREMENT = ?`, [lastId + 1]);
    } else {
      await runner.query('DELETE FROM sqlite_sequence WHERE name = ?', [table]);
      await runner.query('INSERT INTO sqlite_sequence (name, seq) VALUES (?, ?)', [table, lastId]);
    }
  }
}
