import { parentPort, workerData } from 'node:worker_threads';
import Connection, { type Statement } from 'better-sqlite3';

export interface ThreadOptions {
  readonly file: string;
  readonly readonly: boolean;
  readonly pragmas: readonly string[];
}

export interface Call {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

export type Reply = { readonly inTransaction: boolean } & (
  | { readonly rows: unknown[] }
  | { readonly changes: number; readonly lastInsertRowid: number | bigint }
  | { readonly failure: { readonly message: string; readonly code: unknown } }
);

const STATEMENTS_KEPT = 300;
/** As long as MariaDB waits for a row that another process has locked. */
const LOCK_WAIT_MS = 50_000;

const { file, readonly, pragmas } = workerData as ThreadOptions;
const connection = new Connection(file, { readonly, fileMustExist: true, timeout: LOCK_WAIT_MS });
const prepared = new Map<string, Statement>();
for (const pragma of pragmas) connection.pragma(pragma);

parentPort?.on('message', (call: Call | 'close') => {
  if (call !== 'close') return parentPort?.postMessage(replyTo(call));
  connection.close();
  parentPort?.close();
});

function replyTo({ sql, parameters }: Call): Reply {
  try {
    const statement = statementFor(sql);
    const outcome = statement.reader ? { rows: statement.all(...parameters) } : statement.run(...parameters);
    return { ...outcome, inTransaction: connection.inTransaction };
  } catch (error) {
    const { message, code } = error as { message: string; code: unknown };
    return { failure: { message, code }, inTransaction: connection.inTransaction };
  }
}

function statementFor(sql: string): Statement {
  if (prepared.size >= STATEMENTS_KEPT) prepared.clear();
  // A pragma may do its work when it is prepared, and not when it is run.
  const statement = (sql.startsWith('PRAGMA') ? undefined : prepared.get(sql)) ?? connection.prepare(sql);
  prepared.set(sql, statement);
  return statement;
}
