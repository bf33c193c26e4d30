import type { MigrationInterface, QueryRunner } from 'typeorm';
import { column, createTable } from '#core';
import { ImportUploads1797811200300 } from './1797811200300-import-uploads';

const { bigInteger, integer, longText, owner, primary, text } = column;

/** Files that were waiting at their preview were stored in clear, so they go, as they would have within a day. */
export class UploadParts1798156800300 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await dropBoth(runner);
    await createTable(runner, 'import_uploads', {
      id: primary(text(36)),
      user_id: owner('users'),
      kind: text(20),
      name: text(100),
      expires_at: bigInteger,
    });
    await createTable(runner, 'import_upload_parts', {
      upload_id: { ...primary(text(36)), references: 'import_uploads', cascade: true },
      position: primary(integer),
      content: longText,
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await dropBoth(runner);
    await new ImportUploads1797811200300().up(runner);
  }
}

async function dropBoth(runner: QueryRunner): Promise<void> {
  for (const table of ['import_upload_parts', 'import_uploads']) await runner.dropTable(table, true);
}
