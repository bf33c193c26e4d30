import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { date, text, textOrEmpty, optional, primary, owner } = column;

export class AvailabilityTable1797811201100 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'availability',
      {
        interpreter_id: primary(owner('interpreters')),
        date: primary(date),
        morning: optional(text(4)),
        afternoon: optional(text(4)),
        note: textOrEmpty(100),
      },
      { indexes: [['date']] },
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('availability');
  }
}
