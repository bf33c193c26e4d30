import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, version, integer, bigInteger, date, time, stamp, longText } = column;
const { text, textOrEmpty, flag, number, optional, primary, owner, reference } = column;

const FEDERAL_RATES = `
  INSERT INTO fee_rates (interpreter_class, first_date, half_day, full_day, overtime_hour) VALUES
    ('certified', '2023-01-01', 32000, 56600, 8000),
    ('professionally qualified', '2023-01-01', 28000, 49500, 7000),
    ('language skilled', '2023-01-01', 19000, 35000, 4400)`;

export class FeeTables1797811201300 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'fee_rates',
      {
        id,
        version,
        interpreter_class: optional(text(30)),
        interpreter_id: optional(reference('interpreters')),
        first_date: date,
        last_date: optional(date),
        half_day: integer,
        full_day: integer,
        overtime_hour: integer,
      },
      {
        unique: [
          ['interpreter_class', 'first_date'],
          ['interpreter_id', 'first_date'],
        ],
      },
    );
    await createTable(
      runner,
      'fee_mileage_rates',
      { id, version, first_date: date, mills_per_mile: integer },
      { unique: [['first_date']] },
    );
    await createTable(
      runner,
      'fee_days',
      {
        id,
        version,
        interpreter_id: reference('interpreters'),
        date,
        start_time: optional(time),
        end_time: optional(time),
        meal_minutes: number(0),
        waives_cancellations: flag(false),
        note: textOrEmpty(300),
        basis: textOrEmpty(16),
      },
      { unique: [['interpreter_id', 'date']], indexes: [['date']] },
    );
    await createTable(
      runner,
      'fee_expenses',
      {
        id,
        day_id: owner('fee_days'),
        kind: text(10),
        tenths_of_miles: optional(integer),
        amount: optional(integer),
        description: textOrEmpty(120),
      },
      { indexes: [['day_id']] },
    );
    await createTable(
      runner,
      'fee_statements',
      {
        id,
        version,
        interpreter_id: reference('interpreters'),
        first_date: date,
        last_date: date,
        status: text(10),
        total: optional(bigInteger),
        payee: optional(longText),
        notice_hours: optional(integer),
        skips_closed_days: flag(false),
        approved_at: optional(stamp),
        approved_by: optional(reference('users')),
        paid_on: optional(date),
        payment_reference: textOrEmpty(60),
      },
      { unique: [['interpreter_id', 'first_date']] },
    );
    await createTable(
      runner,
      'fee_statement_lines',
      {
        statement_id: primary(owner('fee_statements')),
        date: primary(date),
        kind: text(10),
        cents: bigInteger,
        workings: longText,
      },
      { indexes: [['date']] },
    );
    await runner.query(FEDERAL_RATES);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['statement_lines', 'statements', 'expenses', 'days', 'mileage_rates', 'rates'])
      await runner.dropTable(`fee_${table}`);
  }
}
