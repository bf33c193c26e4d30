import { EventManager, injectable, type Request } from '#mvc';
import { Accounts } from '../accounts/accounts';
import { Authentication, loginEvent } from '../authentication/authentication';
import type { Verdict } from '../authentication/authentication-adapter';
import { Clock } from '../calendar/clock';
import { Database } from '../database/database';
import { actorOf } from '../history/history-entry';
import { RateLimiter } from '../sessions/rate-limiter';
import { awaitingCode } from '../sessions/signed-in';
import { SecondFactors } from './second-factors';

const PATIENCE_MS = 10 * 60_000;
/** Wrong codes lock the account. This holds even someone who can talk the office into unlocking it. */
const DAILY_LIMIT = { hits: 20, minutes: 24 * 60 };

/** The rest of a sign-in, after the right password. */
@injectable()
export class SecondStep {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly secondFactors: SecondFactors,
    private readonly authentication: Authentication,
    private readonly limiter: RateLimiter,
    private readonly events: EventManager,
    private readonly clock: Clock,
  ) {}

  /** Whose code this browser is asked for. */
  awaitedUser(request: Request): number | undefined {
    const state = request.session.get(awaitingCode);
    return state && this.clock.now().getTime() - state.since < PATIENCE_MS ? state.userId : undefined;
  }

  async finish(request: Request, userId: number, code: string): Promise<Verdict['outcome']> {
    // One write judges and counts, so that guesses sent side by side stop at the lock.
    const { outcome } = await this.database.write(actorOf(request), async (work): Promise<Verdict> => {
      const limits = [{ name: `second factor ${userId}`, ...DAILY_LIMIT }];
      const account = await this.accounts.find(userId);
      if (!account || account.lockedAt || account.disabledAt) return { outcome: 'refused', reason: 'barred' };
      if (!(await this.limiter.take(limits))) return { outcome: 'throttled' };
      if (await this.secondFactors.spend(work, userId, code)) {
        await this.limiter.giveBack(limits);
        return { outcome: 'accepted', userId };
      }
      const verdict = { outcome: 'refused', reason: 'wrong code', userId } as const;
      await this.events.trigger(loginEvent, { verdict, address: request.ip });
      return verdict;
    });
    if (outcome === 'accepted') await this.authentication.admit(request, userId);
    return outcome;
  }
}
