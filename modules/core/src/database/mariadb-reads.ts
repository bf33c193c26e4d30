import type { Pool, RowDataPacket } from 'mysql2';
import type { DataSource } from 'typeorm';
import type { Select } from './sqlite-reads';

/** Goes straight to the pool, since TypeORM would make a query runner for each query. */
export function mariaDbSelect(source: DataSource): Select {
  const { pool } = source.driver as unknown as { pool: Pool };
  return (sql, parameters) => {
    source.logger.logQuery(sql);
    return new Promise((resolve, reject) => {
      pool.query<RowDataPacket[]>(sql, [...parameters], (error, rows) =>
        error ? reject(error) : resolve(rows),
      );
    });
  };
}
