import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, column } from '#core';

export class ReassignedRequests1798156800600 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'requests', 'is_reassigned', column.flag(false));
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE requests DROP COLUMN is_reassigned');
  }
}
