import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

export class ChangeSets1798156800003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'change_sets', {
      id: column.id,
      created_at: column.stamp,
      is_undone: column.flag(false),
    });
    await createTable(runner, 'change_set_steps', {
      id: column.id,
      change_set_id: column.owner('change_sets'),
      event_id: column.owner('events'),
      was: column.longText,
      became: column.longText,
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['change_set_steps', 'change_sets']) await runner.dropTable(table);
  }
}
