import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';

const { id, text, stamp, flag, optional, primary, owner, reference } = column;

export class OfferTables1797811201001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'offers',
      {
        id,
        rule: text(10),
        summary: text(300),
        note: text(1000),
        created_at: stamp,
        created_by: optional(reference('users')),
        ending: optional(text(10)),
      },
      { indexes: [['ending']] },
    );
    await createTable(
      runner,
      'offer_days',
      {
        offer_id: primary(owner('offers')),
        event_id: primary(owner('events')),
        terms: text(80),
        lapse: optional(text(10)),
      },
      { indexes: [['event_id']] },
    );
    await createTable(
      runner,
      'offer_recipients',
      {
        offer_id: primary(owner('offers')),
        interpreter_id: primary(owner('interpreters')),
        answer: text(10),
        answered_at: optional(stamp),
        mail_id: optional(reference('outbox')),
      },
      { indexes: [['interpreter_id']] },
    );
    await createTable(
      runner,
      'declines',
      {
        id,
        event_id: owner('events'),
        interpreter_id: owner('interpreters'),
        terms: text(80),
        had_confirmed: flag(false),
        reason: text(500),
        declined_at: stamp,
        alerts: flag(true),
      },
      { indexes: [['event_id'], ['alerts']] },
    );
    await createTable(runner, 'reminders', {
      event_id: primary(owner('events')),
      interpreter_id: primary(owner('interpreters')),
      terms: text(80),
      mail_id: owner('outbox'),
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['reminders', 'declines', 'offer_recipients', 'offer_days', 'offers'])
      await runner.dropTable(table);
  }
}
