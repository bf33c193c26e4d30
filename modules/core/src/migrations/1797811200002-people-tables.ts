import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '../database/schema';

const { id, version, date, stamp, text, textOrEmpty, flag, number, reference, owner, optional, primary } =
  column;

export class PeopleTables1797811200002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'people',
      {
        id,
        version,
        hat_id: reference('hats'),
        last_name: text(100),
        first_name: textOrEmpty(100),
        middle_name: textOrEmpty(100),
        name_key: text(600),
        email: textOrEmpty(254),
        email_key: textOrEmpty(254),
        office_phone: textOrEmpty(40),
        mobile_phone: textOrEmpty(40),
        active: flag(true),
      },
      { indexes: [['name_key'], ['email_key'], ['hat_id']] },
    );
    await createTable(
      runner,
      'users',
      {
        id,
        version,
        person_id: reference('people'),
        role: text(30),
        username: optional(text(254)),
        username_key: optional(text(254)),
        password_hash: optional(text(255)),
        failed_logins: number(0),
        created_at: stamp,
        verified_at: optional(stamp),
        locked_at: optional(stamp),
        disabled_at: optional(stamp),
        last_login_at: optional(stamp),
      },
      { unique: [['username_key']], indexes: [['person_id']] },
    );
    await createTable(
      runner,
      'judges',
      {
        id,
        version,
        person_id: optional(reference('people')),
        kind_id: optional(reference('judge_kinds')),
        generic_name: optional(text(100)),
        weight: number(0),
        default_location_id: optional(reference('locations')),
        active: flag(true),
      },
      { unique: [['person_id']] },
    );
    await createTable(runner, 'chambers_members', {
      person_id: primary(owner('people')),
      judge_id: primary(owner('judges')),
      approved_at: optional(stamp),
    });
    await createTable(runner, 'interpreters', {
      id: primary(owner('people')),
      home_phone: textOrEmpty(40),
      address1: textOrEmpty(100),
      address2: textOrEmpty(100),
      city: textOrEmpty(100),
      state: textOrEmpty(100),
      zip: textOrEmpty(20),
      country: textOrEmpty(100),
      clearance_date: optional(date),
      fingerprint_date: optional(date),
      oath_date: optional(date),
      bop_form_date: optional(date),
      contract_end_date: optional(date),
      asked_for_availability: flag(false),
      listed_publicly: flag(false),
      comments: textOrEmpty(2000),
    });
    await createTable(runner, 'interpreter_languages', {
      interpreter_id: primary(owner('interpreters')),
      language_id: primary(reference('languages')),
      credential_id: optional(reference('credentials')),
    });
    await createTable(runner, 'bans', {
      interpreter_id: primary(owner('interpreters')),
      person_id: primary(reference('people')),
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of [
      'bans',
      'interpreter_languages',
      'interpreters',
      'chambers_members',
      'judges',
      'users',
      'people',
    ]) {
      await runner.dropTable(table);
    }
  }
}
