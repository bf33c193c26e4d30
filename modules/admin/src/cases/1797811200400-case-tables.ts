import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, version, integer, stamp, text, reference, optional } = column;

/** Every column that a broad search tests, so that counting its hits reads no event. */
const SEARCHED = 'date, deleted_at, language_id, judge_id, event_type_id, cancellation_reason_id';

const INDEXES = [
  ['events_for_search', 'events', SEARCHED],
  ['events_by_id_for_search', 'events', `id, ${SEARCHED}`],
  ['events_by_case_text', 'events', 'case_text'],
  ['event_defendants_for_search', 'event_defendants', 'defendant_id, event_id'],
  ['assignments_for_search', 'assignments', 'interpreter_id, event_id'],
  ['assignments_by_class', 'assignments', 'interpreter_class, event_id'],
] as const;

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
    for (const [name, table, columns] of INDEXES) {
      // A try that failed on MariaDB leaves its indexes behind, and MySQL has no IF NOT EXISTS for them.
      const isThere = (await runner.getTable(table))?.indices.some((index) => index.name === name);
      if (!isThere) await runner.query(`CREATE INDEX ${name} ON ${table} (${columns})`);
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const [name, table] of INDEXES) await runner.dropIndex(table, name);
    await runner.dropTable('annotations');
  }
}
