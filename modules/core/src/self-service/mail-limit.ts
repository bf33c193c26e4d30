import { Configuration, injectable } from '#mvc';
import { securitySettings } from '../authentication/security-settings';
import { TooManyTries } from '../authentication/too-many-tries';
import type { Actor } from '../history/history-entry';
import { identityKey } from '../people/names';
import { RateLimiter } from '../sessions/rate-limiter';

/** Limits the forms that send mail. It counts what was typed, so that it treats all addresses alike. */
@injectable()
export class MailLimit {
  constructor(
    private readonly limiter: RateLimiter,
    private readonly configuration: Configuration,
  ) {}

  async count({ address }: Actor, email: string): Promise<void> {
    const { minutes, perAddress, perRecipient } = this.configuration.get(securitySettings).mailLimit;
    const allowed = await this.limiter.take([
      { name: `mail from ${address}`, hits: perAddress, minutes },
      { name: `mail to ${identityKey(email)}`, hits: perRecipient, minutes },
    ]);
    if (allowed) return;
    throw new TooManyTries({
      email: `Too much mail has been asked for. Look in your junk folder, or try again in ${minutes} minutes`,
    });
  }
}
