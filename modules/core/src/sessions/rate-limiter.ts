import { injectable } from '#mvc';
import { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';
import { digestOf } from '../text/digest';

export interface RateLimit {
  readonly name: string;
  readonly hits: number;
  readonly minutes: number;
}

/** Counts attempts in fixed windows, in the database so that all processes share the count. */
@injectable()
export class RateLimiter {
  constructor(private readonly database: Database) {}

  /** Counts one attempt against each limit, unless one of them is used up. */
  take(limits: readonly RateLimit[]): Promise<boolean> {
    return this.database.write(SYSTEM, async (work) => {
      const now = work.now.getTime();
      await work.housekeep('DELETE FROM rate_limits WHERE expires_at <= ?', [now]);
      const counts = [];
      for (const limit of limits) {
        const [row] = await this.database.select<{ hits: number; expiresAt: number }>(
          'SELECT hits, expires_at AS expiresAt FROM rate_limits WHERE id = ?',
          [idOf(limit)],
        );
        if (row && row.hits >= limit.hits) return false;
        counts.push([idOf(limit), (row?.hits ?? 0) + 1, row?.expiresAt ?? now + limit.minutes * 60_000]);
      }
      for (const count of counts)
        await work.housekeep('REPLACE INTO rate_limits (id, hits, expires_at) VALUES (?, ?, ?)', count);
      return true;
    });
  }

  giveBack(limits: readonly RateLimit[]): Promise<void> {
    return this.database.write(SYSTEM, async (work) => {
      for (const limit of limits) {
        await work.housekeep('UPDATE rate_limits SET hits = hits - 1 WHERE id = ? AND hits > 0', [
          idOf(limit),
        ]);
      }
    });
  }
}

function idOf({ name }: RateLimit): string {
  return digestOf(name);
}
