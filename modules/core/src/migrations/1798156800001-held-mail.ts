import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, column } from '../database/schema';

export class HeldMail1798156800001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'outbox', 'hold', column.textOrEmpty(10));
    await addColumn(runner, 'outbox', 'is_bulk', column.flag(false));
    // These were refused for a fault on our side or for the moment, which says nothing about the address.
    await runner.query(`UPDATE outbox SET status = 'failed' WHERE status = 'refused'
      AND (last_error LIKE '% 5.7.%' OR LOWER(last_error) LIKE '% relay%' OR last_error LIKE '%552 %')`);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const name of ['hold', 'is_bulk']) await runner.query(`ALTER TABLE outbox DROP COLUMN ${name}`);
  }
}
