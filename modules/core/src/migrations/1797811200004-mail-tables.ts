import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '../database/schema';

const { id, integer, stamp, longText, text, optional, primary } = column;

export class MailTables1797811200004 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'outbox',
      {
        id,
        message_id: text(36),
        topic: text(60),
        to_address: text(254),
        to_key: text(254),
        to_name: text(250),
        copies: longText,
        subject: text(250),
        body: longText,
        secret_links: longText,
        attachments: longText,
        pending: longText,
        status: text(10),
        attempts: integer,
        last_error: text(500),
        next_attempt_at: stamp,
        created_at: stamp,
        created_by: optional(integer),
        finished_at: optional(stamp),
      },
      { indexes: [['status', 'next_attempt_at'], ['topic'], ['to_key']] },
    );
    await createTable(runner, 'job_turns', { name: primary(text(60)), turn: text(16) });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['job_turns', 'outbox']) await runner.dropTable(table);
  }
}
