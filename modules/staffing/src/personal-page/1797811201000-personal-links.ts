import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { text, stamp, primary, owner } = column;

export class PersonalLinks1797811201000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'personal_links',
      {
        digest: primary(text(64)),
        interpreter_id: owner('interpreters'),
        email_key: text(254),
        created_at: stamp,
      },
      { indexes: [['interpreter_id', 'created_at']] },
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('personal_links');
  }
}
