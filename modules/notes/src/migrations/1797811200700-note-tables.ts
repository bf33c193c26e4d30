import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, version, date, stamp, longText, text, optional, primary, owner, reference } = column;

export class NoteTables1797811200700 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'notes',
      {
        id,
        version,
        kind: text(4),
        date,
        content: longText,
        content_key: longText,
        updated_at: stamp,
        updated_by: optional(reference('users')),
      },
      { unique: [['date', 'kind']] },
    );
    await createTable(runner, 'note_panels', { user_id: primary(owner('users')), size: text(10) });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['note_panels', 'notes']) await runner.dropTable(table);
  }
}
