import { randomUUID } from 'node:crypto';
import { Clock, Database, type Job, SYSTEM, type UnitOfWork } from '#core';
import { injectable } from '#mvc';

export interface Upload {
  readonly id: string;
  readonly kind: string;
  readonly name: string;
  readonly content: Buffer;
}

const LIFETIME_MS = 24 * 60 * 60_000;

/** Files between their preview and their import. They are in the database, since another process may serve the next step. */
@injectable()
export class Uploads implements Job {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** It takes the place of this user's last file of the kind. */
  async keep(userId: number, { kind, name, content }: Omit<Upload, 'id'>): Promise<string> {
    const id = randomUUID();
    await this.database.write(SYSTEM, async (work) => {
      await work.housekeep('DELETE FROM import_uploads WHERE user_id = ? AND kind = ?', [userId, kind]);
      await work.housekeep(
        'INSERT INTO import_uploads (id, user_id, kind, name, expires_at, content) VALUES (?, ?, ?, ?, ?, ?)',
        [id, userId, kind, name, work.now.getTime() + LIFETIME_MS, content.toString('base64')],
      );
    });
    return id;
  }

  async find(userId: number, id: string): Promise<Upload | undefined> {
    const [row] = await this.database.select<Record<keyof Upload, string>>(
      'SELECT id, kind, name, content FROM import_uploads WHERE id = ? AND user_id = ? AND expires_at > ?',
      [id, userId, this.clock.now().getTime()],
    );
    return row && { ...row, content: Buffer.from(row.content, 'base64') };
  }

  remove(userId: number, id: string): Promise<void> {
    return this.database.write(SYSTEM, (work) =>
      work.housekeep('DELETE FROM import_uploads WHERE id = ? AND user_id = ?', [id, userId]),
    );
  }

  /** The nightly job, for files that were left at their preview. */
  run(work: UnitOfWork): Promise<void> {
    return work.housekeep('DELETE FROM import_uploads WHERE expires_at <= ?', [work.now.getTime()]);
  }
}
