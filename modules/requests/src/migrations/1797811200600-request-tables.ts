import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, version, integer, date, time, stamp, text, textOrEmpty, longText } = column;
const { reference, owner, optional, primary } = column;

export class RequestTables1797811200600 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'requests',
      {
        id,
        version,
        date,
        time,
        language_id: reference('languages'),
        event_type_id: reference('event_types'),
        judge_id: reference('judges'),
        location_id: optional(reference('locations')),
        case_office: optional(integer),
        case_year: optional(integer),
        case_type: optional(text(4)),
        case_serial: optional(integer),
        case_text: optional(text(60)),
        comments: textOrEmpty(2000),
        submitter_id: reference('people'),
        hat_id: reference('hats'),
        created_at: stamp,
        state: text(10),
        event_id: optional(reference('events')),
        decline_reason: textOrEmpty(1000),
        alert: optional(longText),
        alerted_at: optional(stamp),
      },
      {
        indexes: [
          ['date', 'time'],
          ['state', 'date', 'time'],
          ['alerted_at'],
          ['event_id'],
          ['submitter_id', 'date', 'time'],
          ['judge_id', 'date', 'time'],
          ['case_year', 'case_serial'],
        ],
      },
    );
    await createTable(
      runner,
      'request_defendants',
      {
        request_id: primary(owner('requests')),
        defendant_id: primary(reference('defendants')),
        position: integer,
      },
      { indexes: [['defendant_id']] },
    );
    await createTable(runner, 'request_new_names', {
      request_id: primary(owner('requests')),
      position: primary(integer),
      surnames: text(100),
      given_names: text(100),
      surnames_key: text(300),
      given_names_key: text(300),
    });
    await createTable(runner, 'weekly_list_opt_outs', { person_id: primary(owner('people')) });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['weekly_list_opt_outs', 'request_new_names', 'request_defendants', 'requests'])
      await runner.dropTable(table);
  }
}
