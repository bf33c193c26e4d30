import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, integer, stamp, longText, text, optional, owner } = column;

export class CorrespondenceTables1797811200500 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'briefings',
      {
        id,
        event_id: owner('events'),
        interpreter_id: optional(owner('interpreters')),
        mail_id: optional(integer),
        knowledge: longText,
      },
      { indexes: [['event_id']] },
    );
    await createTable(
      runner,
      'mailings',
      {
        id,
        form_digest: text(43),
        list: optional(text(30)),
        subject: text(250),
        recipients: integer,
        created_at: stamp,
        created_by: optional(integer),
      },
      { unique: [['form_digest']], indexes: [['list']] },
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['mailings', 'briefings']) await runner.dropTable(table);
  }
}
