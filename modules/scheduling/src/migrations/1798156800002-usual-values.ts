import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, column } from '#core';

/** Each event keeps the place, length and team that it shows. */
export class UsualValues1798156800002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'events', 'usual_location_id', column.optional(column.reference('locations')));
    await addColumn(runner, 'events', 'usual_minutes', column.optional(column.integer));
    await addColumn(runner, 'events', 'usual_team_size', column.optional(column.integer));
    await runner.query(`UPDATE events SET
      usual_minutes = (SELECT t.usual_minutes FROM event_types t WHERE t.id = events.event_type_id),
      usual_team_size = (SELECT t.team_size FROM event_types t WHERE t.id = events.event_type_id),
      usual_location_id = (SELECT j.default_location_id FROM judges j CROSS JOIN event_types t
        WHERE j.id = events.judge_id AND t.id = events.event_type_id AND t.category = 'in' AND events.location_id IS NULL)`);
    // MariaDB makes one for each foreign key by itself.
    if (runner.dataSource.options.type !== 'mysql')
      await runner.query('CREATE INDEX events_by_usual_location_id ON events (usual_location_id)');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      runner.dataSource.options.type === 'mysql'
        ? 'ALTER TABLE events DROP FOREIGN KEY events_usual_location_id'
        : 'DROP INDEX events_by_usual_location_id',
    );
    for (const name of ['usual_location_id', 'usual_minutes', 'usual_team_size'])
      await runner.query(`ALTER TABLE events DROP COLUMN ${name}`);
  }
}
