import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, version, integer, date, text, flag, optional, primary, owner, reference } = column;

export class DutyTables1797811200800 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'duties',
      {
        id,
        version,
        name: text(60),
        name_key: text(290),
        description: text(600),
        weekday: optional(integer),
        on_schedule: flag(true),
        sends_mail: flag(false),
        retired_on: optional(date),
      },
      { unique: [['name_key']] },
    );
    await createTable(
      runner,
      'duty_line_ups',
      { id, duty_id: owner('duties'), start_date: date },
      { unique: [['duty_id', 'start_date']] },
    );
    await createTable(runner, 'duty_members', {
      line_up_id: primary(owner('duty_line_ups')),
      place: primary(integer),
      person_id: reference('people'),
    });
    await createTable(
      runner,
      'duty_substitutions',
      { id, duty_id: owner('duties'), date, span: text(4), person_id: reference('people') },
      { unique: [['duty_id', 'date', 'span']] },
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['duty_substitutions', 'duty_members', 'duty_line_ups', 'duties'])
      await runner.dropTable(table);
  }
}
