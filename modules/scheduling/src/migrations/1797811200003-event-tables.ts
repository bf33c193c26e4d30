import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, version, integer, date, time, stamp, text, textOrEmpty, flag, reference, optional, primary } =
  column;

const SEARCHED = ['date', 'deleted_at', 'language_id', 'judge_id', 'event_type_id', 'cancellation_reason_id'];

/** Holds every column that a broad search tests, so that counting its hits reads no event. */
const searchIndex = (first: string): string[] => [first, ...SEARCHED.filter((name) => name !== first)];

const ITS_EVENT = { of: 'events', columns: { event_date: 'date', event_id: 'id' } };

export class EventTables1797811200003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'defendants',
      {
        id,
        version,
        surnames: text(100),
        given_names: text(100),
        surnames_key: text(300),
        given_names_key: text(300),
      },
      { indexes: [['surnames_key', 'given_names_key']] },
    );
    await createTable(
      runner,
      'events',
      {
        id,
        version,
        date,
        time: optional(time),
        end_time: optional(time),
        expected_minutes: optional(integer),
        team_size: optional(integer),
        language_id: reference('languages'),
        event_type_id: reference('event_types'),
        judge_id: reference('judges'),
        location_id: optional(reference('locations')),
        case_office: optional(integer),
        case_year: optional(integer),
        case_type: optional(text(4)),
        case_serial: optional(integer),
        case_text: optional(text(60)),
        hat_id: reference('hats'),
        submitter_id: optional(reference('people')),
        submission_date: date,
        submission_time: optional(time),
        submitted_online: flag(false),
        cancellation_reason_id: optional(reference('cancellation_reasons')),
        cancellation_date: optional(date),
        cancellation_time: optional(time),
        comments: textOrEmpty(2000),
        admin_comments: textOrEmpty(2000),
        created_at: stamp,
        created_by: optional(reference('users')),
        updated_at: optional(stamp),
        updated_by: optional(reference('users')),
        deleted_at: optional(stamp),
        deleted_by: optional(reference('users')),
      },
      {
        unique: [['date', 'id']],
        indexes: [
          ['date', 'time'],
          ['case_year', 'case_serial'],
          ['case_text'],
          ['deleted_at'],
          ['submitter_id'],
          ['location_id'],
        ],
        named: {
          events_for_search: searchIndex('date'),
          events_by_id_for_search: searchIndex('id'),
          events_by_language: searchIndex('language_id'),
          events_by_judge: searchIndex('judge_id'),
          events_by_type: searchIndex('event_type_id'),
        },
      },
    );
    await createTable(
      runner,
      'event_defendants',
      {
        event_id: primary(integer),
        defendant_id: primary(reference('defendants')),
        event_date: date,
        position: integer,
      },
      {
        copies: ITS_EVENT,
        named: {
          event_defendants_by_day: ['event_date', 'event_id', 'position', 'defendant_id'],
          event_defendants_by_name: ['defendant_id', 'event_date', 'event_id'],
        },
      },
    );
    await createTable(
      runner,
      'assignments',
      {
        event_id: primary(integer),
        interpreter_id: primary(reference('interpreters')),
        event_date: date,
        status: text(10),
        interpreter_class: text(30),
        assigned_at: stamp,
        assigned_by: optional(reference('users')),
      },
      {
        copies: ITS_EVENT,
        named: {
          assignments_by_day: ['event_date', 'event_id', 'assigned_at', 'interpreter_id', 'status'],
          assignments_by_interpreter: ['interpreter_id', 'event_date', 'event_id', 'interpreter_class'],
          assignments_by_class: ['interpreter_class', 'event_date', 'event_id'],
        },
      },
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['assignments', 'event_defendants', 'events', 'defendants'])
      await runner.dropTable(table);
  }
}
