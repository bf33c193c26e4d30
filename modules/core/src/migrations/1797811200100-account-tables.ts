import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '../database/schema';

const { integer, stamp, text, owner, primary } = column;

const USER_COLUMNS = { awaits_approval: 'boolean NOT NULL DEFAULT 0', kept_at: 'datetime NULL' };

export class AccountTables1797811200100 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // On SQLite, `addColumn` would rebuild a table that others refer to.
    for (const [name, type] of Object.entries(USER_COLUMNS)) {
      if (!(await runner.hasColumn('users', name)))
        await runner.query(`ALTER TABLE users ADD ${name} ${type}`);
    }
    await createTable(
      runner,
      'account_links',
      {
        digest: primary(text(64)),
        user_id: owner('users'),
        purpose: text(20),
        email_key: text(254),
        new_email: text(254),
        expires_at: stamp,
      },
      { unique: [['user_id', 'purpose']] },
    );
    await createTable(runner, 'second_factors', {
      user_id: primary(owner('users')),
      secret: text(64),
      last_step: integer,
      recovery_digests: text(1000),
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['second_factors', 'account_links']) await runner.dropTable(table);
    for (const name of Object.keys(USER_COLUMNS)) await runner.query(`ALTER TABLE users DROP COLUMN ${name}`);
  }
}
