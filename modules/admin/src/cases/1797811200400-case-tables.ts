import { type MigrationInterface, type QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, version, integer, stamp, text, reference, optional } = column;

const EVENT_INDEXES = {
  // Holds every column that a broad search tests, so that counting its hits reads no event.
  events_for_search: 'date, deleted_at, language_id, judge_id, event_type_id, cancellation_reason_id',
  events_by_case_text: 'case_text',
};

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
    const existing = (await runner.getTable('events'))?.indices.map(({ name }) => name) ?? [];
    for (const [name, columns] of Object.entries(EVENT_INDEXES)) {
      if (!existing.includes(name)) await runner.query(`CREATE INDEX ${name} ON events (${columns})`);
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const name of Object.keys(EVENT_INDEXES)) await runner.dropIndex('events', name);
    await runner.dropTable('annotations');
  }
}
