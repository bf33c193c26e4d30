import type { Pool, QueryError, RowDataPacket } from 'mysql2';
import type { DataSource } from 'typeorm';
import type { Select } from './sqlite-reads';

/** Goes straight to the pool, since TypeORM would make a query runner for each query. */
export function mariaDbSelect(source: DataSource): Select {
  const { pool } = source.driver as unknown as { pool: Pool };
  return (sql, parameters, isFixed) => {
    source.logger.logQuery(sql);
    return new Promise((resolve, reject) => {
      const done = (error: QueryError | null, rows: RowDataPacket[]): void =>
        error ? reject(error) : resolve(rows);
      if (isFixed) pool.execute(sql, [...parameters], done);
      else pool.query(sql, [...parameters], done);
    });
  };
}
