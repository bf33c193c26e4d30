import { createHash } from 'node:crypto';
import { callbackify } from 'node:util';
import { type SessionData, Store } from 'express-session';
import type { Clock } from '../calendar/clock';
import type { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';
import type { AwaitingCode, SignedIn } from './signed-in';

type StoredSession = SessionData & { signedIn?: SignedIn; awaitingCode?: AwaitingCode; stored?: true };

/** Sessions in the database, under a digest of their id. It has no `touch`, which would make every request a write. */
export class SessionStore extends Store {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly idleMinutes: number,
  ) {
    super();
  }

  get(id: string, done: (error: unknown, session?: SessionData | null) => void): void {
    callbackify(() => this.read(id))(done);
  }

  set(id: string, session: SessionData, done: (error?: unknown) => void = () => undefined): void {
    callbackify(() => this.save(id, session))(done);
  }

  destroy(id: string, done: (error?: unknown) => void = () => undefined): void {
    callbackify(() => this.run('DELETE FROM sessions WHERE id = ?', [digest(id)]))(done);
  }

  endAllOf(userId: number): Promise<void> {
    return this.run('DELETE FROM sessions WHERE user_id = ?', [userId]);
  }

  private async read(id: string): Promise<StoredSession | null> {
    const [row] = await this.database.select<{ data: string }>(
      'SELECT data FROM sessions WHERE id = ? AND expires_at > ?',
      [digest(id), this.clock.now().getTime()],
    );
    return row ? { ...(JSON.parse(row.data) as StoredSession), stored: true } : null;
  }

  private async save(id: string, { stored, ...session }: StoredSession): Promise<void> {
    const now = this.clock.now().getTime();
    const values = [
      (session.signedIn ?? session.awaitingCode)?.userId ?? null,
      JSON.stringify(session),
      now + this.idleMinutes * 60_000,
      digest(id),
    ];
    // Only a new session is inserted, or a request that was under way would bring an ended one back.
    if (stored)
      return this.run('UPDATE sessions SET user_id = ?, data = ?, expires_at = ? WHERE id = ?', values);
    await this.database.write(SYSTEM, async (work) => {
      await work.housekeep('DELETE FROM sessions WHERE expires_at <= ?', [now]);
      await work.housekeep(
        'REPLACE INTO sessions (user_id, data, expires_at, id) VALUES (?, ?, ?, ?)',
        values,
      );
    });
  }

  private run(sql: string, values: (string | number | null)[]): Promise<void> {
    return this.database.write(SYSTEM, (work) => work.housekeep(sql, values));
  }
}

function digest(id: string): string {
  return createHash('sha256').update(id).digest('hex');
}
