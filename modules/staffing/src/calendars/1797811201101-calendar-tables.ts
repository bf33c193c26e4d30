import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { integer, date, stamp, text, longText, optional, primary, owner } = column;

export class CalendarTables1797811201101 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'calendar_entries',
      {
        event_id: primary(owner('events')),
        interpreter_id: primary(owner('interpreters')),
        mailings: integer,
        released: optional(longText),
        released_date: optional(date),
      },
      { indexes: [['interpreter_id', 'released_date']] },
    );
    await createTable(
      runner,
      'office_feeds',
      { user_id: primary(owner('users')), digest: text(64), created_at: stamp },
      { unique: [['digest']] },
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['office_feeds', 'calendar_entries']) await runner.dropTable(table);
  }
}
