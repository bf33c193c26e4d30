import type { Database as Connection, Statement } from 'better-sqlite3';
import type { DataSource } from 'typeorm';
import type { SqlValue } from './unit-of-work';

export type Select = (sql: string, parameters: readonly SqlValue[]) => Promise<unknown[]>;

const STATEMENTS_KEPT = 500;

/** Reads rows as arrays and names their columns here, in about half the time that the addon takes to build objects. */
export function sqliteSelect(source: DataSource): Select {
  const { databaseConnection } = source.driver as unknown as { databaseConnection: Connection };
  const prepared = new Map<
    string,
    { statement: Statement<SqlValue[], unknown[]>; blank: object; names: string[] }
  >();

  return (sql, parameters) => {
    let query = prepared.get(sql);
    if (!query) {
      if (prepared.size >= STATEMENTS_KEPT) prepared.clear();
      const statement = databaseConnection.prepare<SqlValue[], unknown[]>(sql).raw();
      const names = statement.columns().map(({ name }) => name);
      prepared.set(
        sql,
        (query = { statement, names, blank: Object.fromEntries(names.map((name) => [name, null])) }),
      );
    }
    const { statement, names, blank } = query;
    source.logger.logQuery(sql);
    const rows = statement.all(...parameters).map((values) => {
      const row: Record<string, unknown> = { ...blank };
      names.forEach((name, index) => values[index] !== null && (row[name] = values[index]));
      return row;
    });
    return Promise.resolve(rows);
  };
}
