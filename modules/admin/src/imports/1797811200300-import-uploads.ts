import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { bigInteger, longText, owner, primary, text } = column;

export class ImportUploads1797811200300 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'import_uploads', {
      id: primary(text(36)),
      user_id: owner('users'),
      kind: text(20),
      name: text(100),
      expires_at: bigInteger,
      content: longText,
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('import_uploads');
  }
}
