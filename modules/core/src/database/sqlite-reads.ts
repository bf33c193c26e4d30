import { compileFunction } from 'node:vm';
import type { Database as Connection, Statement } from 'better-sqlite3';
import type { DataSource } from 'typeorm';
import type { SqlValue } from './unit-of-work';

export type Select = (sql: string, parameters: readonly SqlValue[], isFixed?: boolean) => Promise<unknown[]>;

const STATEMENTS_KEPT = 500;
const TURN_MS = 20;

interface Query {
  readonly statement: Statement<SqlValue[], unknown[]>;
  readonly rowOf: (values: unknown[]) => object;
}

/** Reads rows as arrays and names their columns here, in about half the time that the addon takes to build objects. */
export function sqliteSelect(source: DataSource): Select {
  const { databaseConnection } = source.driver as unknown as { databaseConnection: Connection };
  const prepared = new Map<string, Query>();
  const isOverdue = turnTimer();

  return (sql, parameters) => {
    let query = prepared.get(sql);
    if (!query) {
      if (prepared.size >= STATEMENTS_KEPT) prepared.clear();
      const statement = databaseConnection.prepare<SqlValue[], unknown[]>(sql).raw();
      prepared.set(sql, (query = { statement, rowOf: rowBuilder(statement.columns()) }));
    }
    source.logger.logQuery(sql);
    const rows = query.statement.all(...parameters).map(query.rowOf);
    // Awaiting rows that are there already lets nobody else in, and a page may ask for thousands of them in a row.
    return isOverdue() ? new Promise((resolve) => setImmediate(resolve, rows)) : Promise.resolve(rows);
  };
}

/** Tells whether this turn of the event loop has gone on for long since it was first asked. */
function turnTimer(): () => boolean {
  let since: number | undefined;
  return () => {
    if (since === undefined) setImmediate(() => (since = undefined));
    return performance.now() - (since ??= performance.now()) > TURN_MS;
  };
}

/** Compiled for each query, as mysql2's is: one loop that fills rows of every shape is several times slower. */
export function rowBuilder(columns: readonly { name: string }[]): Query['rowOf'] {
  const properties = columns.map(({ name }, index) => `${JSON.stringify(name)}: values[${index}]`);
  return compileFunction(`return { ${properties.join(', ')} };`, ['values']) as Query['rowOf'];
}
