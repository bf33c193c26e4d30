import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, version, integer, stamp, text, reference, optional } = column;

export class CaseTables1797811200400 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'annotations', {
      id,
      version,
      case_office: optional(integer),
      case_year: integer,
      case_type: text(4),
      case_serial: integer,
      priority: integer,
      comment: text(1000),
      created_at: stamp,
      created_by: optional(reference('users')),
      updated_at: optional(stamp),
      updated_by: optional(reference('users')),
      deleted_at: optional(stamp),
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('annotations');
  }
}
