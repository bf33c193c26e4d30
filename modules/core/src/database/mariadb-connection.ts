import type { PoolConnection, ResultSetHeader } from 'mysql2';
import type { DataSource, QueryResult, QueryRunner } from 'typeorm';
import type { WriteConnection } from './transaction';

/** The flag SERVER_STATUS_IN_TRANS, which the server sends with each answer. */
const IN_TRANSACTION = 1;

/** One connection from the pool. */
export class MariaDbConnection implements WriteConnection {
  readonly begin = 'START TRANSACTION';
  private readonly runner: QueryRunner;

  constructor(source: DataSource) {
    this.runner = source.createQueryRunner();
  }

  query(sql: string, parameters: readonly unknown[] = []): Promise<QueryResult> {
    return this.runner.query(sql, [...parameters], true);
  }

  async isInTransaction(): Promise<boolean> {
    const { serverStatus } = (await this.runner.query('DO 0')) as ResultSetHeader;
    return Boolean(serverStatus & IN_TRANSACTION);
  }

  release(): Promise<void> {
    return this.runner.release();
  }

  async close(): Promise<void> {
    const connection = (await this.runner.connect().catch(() => undefined)) as PoolConnection | undefined;
    connection?.destroy();
  }
}
