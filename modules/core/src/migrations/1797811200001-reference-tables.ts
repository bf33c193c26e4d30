import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '../database/schema';

const { id, version, integer, date, text, textOrEmpty, flag, number, reference, owner, optional, primary } =
  column;

const named = { id, version, name: text(100), name_key: text(300), active: flag(true) };
const uniqueName = { unique: [['name_key']] };

export class ReferenceTables1797811200001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const lookups = {
      hats: {
        kind: text(30),
        person_rule: text(10),
        may_request: flag(false),
        works_in_chambers: flag(false),
      },
      languages: {
        covered_by_staff: flag(false),
        left_out_of_reports: flag(false),
        comments: textOrEmpty(1000),
      },
      credentials: { abbreviation: text(15), interpreter_class: text(30) },
      judge_kinds: { weight: number(0) },
      cancellation_reasons: { weight: number(0) },
      location_types: { placement: text(10), is_courtroom: flag(false), holds_courtrooms: flag(false) },
      event_types: {
        category: text(10),
        usual_minutes: integer,
        team_size: number(1),
        runs_for_days: flag(false),
        comments: textOrEmpty(1000),
      },
      holidays: { month: integer, day: integer, weekday: optional(integer), first_year: optional(integer) },
    };
    for (const [table, columns] of Object.entries(lookups)) {
      await createTable(runner, table, { ...named, ...columns }, uniqueName);
    }
    await createTable(runner, 'event_type_hats', {
      event_type_id: primary(owner('event_types')),
      hat_id: primary(owner('hats')),
    });
    await createTable(
      runner,
      'locations',
      {
        ...named,
        type_id: reference('location_types'),
        parent_id: optional(reference('locations')),
        comments: textOrEmpty(1000),
      },
      { indexes: [['name_key']] },
    );
    await createTable(
      runner,
      'closings',
      { id, version, date, description: text(100) },
      { unique: [['date']] },
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    const tables = `closings locations event_type_hats holidays event_types location_types cancellation_reasons
      judge_kinds credentials languages hats`;
    for (const table of tables.split(/\s+/)) await runner.dropTable(table);
  }
}
