import type { DataSource, EntityManager, QueryResult, QueryRunner } from 'typeorm';
import { Unavailable } from './failures';

export interface WriteConnection {
  /** The statement that begins a transaction. */
  readonly begin: string;
  query(sql: string, parameters?: readonly unknown[]): Promise<QueryResult>;
  /** As the database itself reports it. */
  isInTransaction(): Promise<boolean>;
  /** Hands it back, for the next transaction. */
  release(): Promise<void>;
  /** Ends it for good, and so undoes whatever it has not committed. */
  close(): Promise<void>;
}

/**
 * Commits all that `use` does, or none of it. Both databases roll back by themselves after some failures, such as a
 * full disk. TypeORM doesn't notice, and would go on as if the transaction were open, so this asks the connection.
 */
export async function inTransaction<T>(
  source: DataSource,
  connection: WriteConnection,
  use: (manager: EntityManager) => Promise<T>,
): Promise<T> {
  const statements = new Statements(connection);
  try {
    await connection.query(connection.begin);
    const outcome = await use(managerOver(source, (sql, values) => statements.run(sql, values), true));
    await statements.end();
    if (!(await connection.isInTransaction())) throw new Unavailable(ENDED);
    await connection.query('COMMIT');
    if (await connection.isInTransaction().catch(() => false))
      throw new Unavailable('The commit did not happen.');
    await connection.release();
    return outcome;
  } catch (error) {
    await statements.end();
    await rollBack(connection).catch(() => connection.close());
    throw error;
  }
}

/** An entity manager that builds its SQL as `source` does, and has `run` carry it out. */
export function managerOver(
  source: DataSource,
  run: WriteConnection['query'],
  isTransactionActive = false,
): EntityManager {
  const query = async (sql: string, parameters?: unknown[], isStructured?: boolean): Promise<unknown> => {
    const result = await run(sql, parameters);
    return isStructured ? result : result.raw;
  };
  // At this depth, a transaction that TypeORM starts by itself is only a savepoint.
  const state = { query, isTransactionActive, transactionDepth: Number(isTransactionActive) };
  return source.createEntityManager(
    Object.assign(Object.create(source.createQueryRunner()) as QueryRunner, state),
  );
}

const ENDED = 'The transaction has ended, so nothing more of it can be saved.';

async function rollBack(connection: WriteConnection): Promise<void> {
  if (await connection.isInTransaction()) await connection.query('ROLLBACK');
  await ((await connection.isInTransaction()) ? connection.close() : connection.release());
}

/** Runs a transaction's statements in turn, and none once it is over: each would then be committed by itself. */
class Statements {
  private isOver = false;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly connection: WriteConnection) {}

  run(sql: string, parameters?: readonly unknown[]): Promise<QueryResult> {
    const result = this.last.then(() => {
      if (this.isOver) throw new Unavailable(ENDED);
      return this.connection.query(sql, parameters);
    });
    this.last = result.catch(async () => {
      this.isOver ||= !(await this.connection.isInTransaction().catch(() => false));
    });
    return result;
  }

  async end(): Promise<void> {
    await (this.last = this.last.then(() => (this.isOver = true)));
  }
}
