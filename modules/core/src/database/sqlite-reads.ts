import { compileFunction } from 'node:vm';
import type { Database as Connection, Statement } from 'better-sqlite3';
import type { DataSource } from 'typeorm';
import type { SqlValue } from './unit-of-work';

export type Select = (sql: string, parameters: readonly SqlValue[], isFixed?: boolean) => Promise<unknown[]>;

const STATEMENTS_KEPT = 500;

interface Query {
  readonly statement: Statement<SqlValue[], unknown[]>;
  readonly rowOf: (values: unknown[]) => object;
}

/** Reads rows as arrays and names their columns here, in about half the time that the addon takes to build objects. */
export function sqliteSelect(source: DataSource): Select {
  const { databaseConnection } = source.driver as unknown as { databaseConnection: Connection };
  const prepared = new Map<string, Query>();

  return (sql, parameters) => {
    let query = prepared.get(sql);
    if (!query) {
      if (prepared.size >= STATEMENTS_KEPT) prepared.clear();
      const statement = databaseConnection.prepare<SqlValue[], unknown[]>(sql).raw();
      prepared.set(sql, (query = { statement, rowOf: rowBuilder(statement.columns()) }));
    }
    source.logger.logQuery(sql);
    return Promise.resolve(query.statement.all(...parameters).map(query.rowOf));
  };
}

/** Compiled for each query, as mysql2's is: one loop that fills rows of every shape is several times slower. */
function rowBuilder(columns: readonly { name: string }[]): Query['rowOf'] {
  const properties = columns.map(({ name }, index) => `${JSON.stringify(name)}: values[${index}]`);
  return compileFunction(`return { ${properties.join(', ')} };`, ['values']) as Query['rowOf'];
}
