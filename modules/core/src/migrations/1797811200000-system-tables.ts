import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '../database/schema';

const { id, version, integer, bigInteger, stamp, longText, text, optional, primary, textOrEmpty } = column;

export class SystemTables1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'write_lock', {
      id: primary(integer),
      revision: bigInteger,
      by_table: longText,
    });
    await runner.query('DELETE FROM write_lock');
    await runner.query("INSERT INTO write_lock (id, revision, by_table) VALUES (1, 0, '{}')");

    await createTable(runner, 'secrets', { name: primary(text(60)), value: text(200) });
    await createTable(
      runner,
      'settings',
      { id, version, name: text(60), value: longText },
      { unique: [['name']] },
    );
    await createTable(
      runner,
      'sessions',
      { id: primary(text(64)), user_id: optional(integer), data: longText, expires_at: bigInteger },
      { indexes: [['user_id'], ['expires_at']] },
    );
    await createTable(
      runner,
      'rate_limits',
      { id: primary(text(64)), hits: integer, expires_at: bigInteger },
      { indexes: [['expires_at']] },
    );
    // No foreign keys: history outlives what it tells of.
    await createTable(
      runner,
      'history',
      {
        id,
        recorded_at: stamp,
        user_id: optional(integer),
        address: optional(text(60)),
        actor_name: textOrEmpty(250),
        channel: text(20),
        subject: text(40),
        subject_id: optional(integer),
        subject_version: optional(integer),
        action: text(60),
        changes: longText,
        notes: longText,
      },
      { indexes: [['subject', 'subject_id'], ['channel'], ['user_id'], ['recorded_at']] },
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['history', 'rate_limits', 'sessions', 'settings', 'secrets', 'write_lock']) {
      await runner.dropTable(table);
    }
  }
}
