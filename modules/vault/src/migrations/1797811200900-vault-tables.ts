import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { version, text, optional, primary, owner } = column;

export class VaultTables1797811200900 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'vault_entries', {
      id: primary(owner('interpreters')),
      version,
      taxpayer_number: optional(text(200)),
      birth_date: optional(text(200)),
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('vault_entries');
  }
}
