import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SealedSecrets1798156800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // SQLite pays no heed to a column's length.
    if (runner.dataSource.options.type === 'mysql') {
      await runner.query(
        'ALTER TABLE second_factors MODIFY secret varchar(200) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL',
      );
    }
    await runner.query(
      "REPLACE INTO secrets (name, value) SELECT 'has clear secrets', '' FROM users LIMIT 1",
    );
    await runner.query(`DELETE FROM account_links WHERE email_key <>
      (SELECT p.email_key FROM users u JOIN people p ON p.id = u.person_id WHERE u.id = user_id)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DELETE FROM secrets WHERE name = 'has clear secrets'");
  }
}
