import { identityKey } from '../people/names';
import type { RateLimiter } from '../sessions/rate-limiter';
import type { AuthenticationAdapter, Credentials, Verdict } from './authentication-adapter';
import type { SecuritySettings } from './security-settings';

/** Limits failures, not sign-ins, since a whole courthouse may arrive at nine from one address. */
export class ThrottledAdapter implements AuthenticationAdapter {
  constructor(
    private readonly adapter: AuthenticationAdapter,
    private readonly limiter: RateLimiter,
    private readonly limit: SecuritySettings['signInLimit'],
  ) {}

  async authenticate(credentials: Credentials): Promise<Verdict> {
    const { minutes, perAddress, perNameAndAddress } = this.limit;
    const limits = [
      { name: `sign-in ${credentials.address}`, hits: perAddress, minutes },
      {
        name: `sign-in ${credentials.address} ${identityKey(credentials.identity)}`,
        hits: perNameAndAddress,
        minutes,
      },
    ];
    if (!(await this.limiter.take(limits))) return { outcome: 'throttled' };
    const verdict = await this.adapter.authenticate(credentials);
    if (verdict.outcome === 'accepted') await this.limiter.giveBack(limits);
    return verdict;
  }
}
