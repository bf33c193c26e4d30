import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Links that went to a former address would work again if that address were put back. */
export class DeadLinks1798156801000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DELETE FROM personal_links WHERE email_key <> (SELECT p.email_key FROM people p WHERE p.id = interpreter_id)',
    );
  }

  down(): Promise<void> {
    return Promise.resolve();
  }
}
