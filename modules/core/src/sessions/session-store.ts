import { callbackify } from 'node:util';
import { type SessionData, Store } from 'express-session';
import type { Logger } from '#mvc';
import type { Clock } from '../calendar/clock';
import type { Database } from '../database/database';
import type { SqlValue } from '../database/unit-of-work';
import { SYSTEM } from '../history/history-entry';
import { digestOf } from '../text/digest';
import type { AwaitingCode, SignedIn } from './signed-in';

type StoredSession = SessionData & { signedIn?: SignedIn; awaitingCode?: AwaitingCode; stored?: true };

interface Row {
  readonly data: string;
  readonly expiresAt: number;
}

const TABLE = 'sessions';
const SESSIONS_KEPT = 1000;

/** Sessions in the database, under a digest of their id. It has no `touch`, which would make every request a write. */
export class SessionStore extends Store {
  private readonly rowsOf: (id: string) => Promise<Row[]>;
  /** Changes that still wait for their turn to be written, which the next page must already see. */
  private readonly unwritten = new Map<string, Row>();

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly idleMinutes: number,
    private readonly logger?: Logger,
  ) {
    super();
    const load = (id: string): Promise<Row[]> =>
      database.select('SELECT data, expires_at AS expiresAt FROM sessions WHERE id = ?', [digestOf(id)]);
    this.rowsOf = database.cachedBy(SESSIONS_KEPT, load, [TABLE]);
  }

  get(id: string, done: (error: unknown, session?: SessionData | null) => void): void {
    this.read(id).then((session) => done(null, session), done);
  }

  set(id: string, session: SessionData, done: (error?: unknown) => void = () => undefined): void {
    callbackify(() => this.save(id, session))(done);
  }

  destroy(id: string, done: (error?: unknown) => void = () => undefined): void {
    callbackify(() => this.run('DELETE FROM sessions WHERE id = ?', [digestOf(id)]))(done);
  }

  endAllOf(userId: number): Promise<void> {
    return this.run('DELETE FROM sessions WHERE user_id = ?', [userId]);
  }

  private async read(id: string): Promise<StoredSession | null> {
    const unwritten = this.unwritten.get(id);
    const [stored] = await this.rowsOf(id);
    const row = stored && (unwritten ?? stored);
    if (!row || row.expiresAt <= this.clock.now().getTime()) return null;
    const session = JSON.parse(row.data) as StoredSession;
    session.stored = true;
    return session;
  }

  private async save(id: string, { stored, ...session }: StoredSession): Promise<void> {
    const now = this.clock.now().getTime();
    const userId = (session.signedIn ?? session.awaitingCode)?.userId ?? null;
    const row = { data: JSON.stringify(session), expiresAt: now + this.idleMinutes * 60_000 };
    const values = [userId, row.data, row.expiresAt, digestOf(id)];
    // Only a new session is inserted, or a request that was under way would bring an ended one back.
    if (stored) return this.update(id, row, values);
    await this.database.write(SYSTEM, async () => {
      await this.run('DELETE FROM sessions WHERE expires_at <= ?', [now]);
      await this.run('REPLACE INTO sessions (user_id, data, expires_at, id) VALUES (?, ?, ?, ?)', values);
    });
  }

  /** A failure here costs only a message. Reporting it would call a save failed that has been committed. */
  private async update(id: string, row: Row, values: SqlValue[]): Promise<void> {
    this.unwritten.set(id, row);
    await this.run('UPDATE sessions SET user_id = ?, data = ?, expires_at = ? WHERE id = ?', values).catch(
      (error: unknown) => this.logger?.warn({ err: error }, 'session not saved'),
    );
    if (this.unwritten.get(id) === row) this.unwritten.delete(id);
  }

  private run(sql: string, values: SqlValue[]): Promise<void> {
    return this.database.write(
      SYSTEM,
      (work) => {
        work.changed.add(TABLE);
        return work.housekeep(sql, values);
      },
      { isBrief: true },
    );
  }
}
