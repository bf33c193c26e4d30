import type { QueryRunner } from 'typeorm';

export type Queryable = Pick<QueryRunner, 'dataSource'> & { query(sql: string): Promise<unknown> };

export async function tableNames(runner: Queryable): Promise<string[]> {
  return names(
    runner,
    runner.dataSource.options.type === 'mysql'
      ? "SELECT table_name AS name FROM information_schema.tables WHERE table_schema = DATABASE() AND table_type = 'BASE TABLE'"
      : "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
  );
}

export async function appliedMigrations(runner: Queryable): Promise<string[]> {
  return (await tableNames(runner)).includes('migrations')
    ? names(runner, 'SELECT name FROM migrations')
    : [];
}

async function names(runner: Queryable, sql: string): Promise<string[]> {
  return ((await runner.query(sql)) as { name: string }[]).map(({ name }) => name).sort();
}
