import { injectable } from '#mvc';
import type { Account } from '../accounts/accounts';
import { aboutUser } from '../accounts/user';
import { Database } from '../database/database';
import { InvalidInput } from '../forms/form';
import type { Actor } from '../history/history-entry';
import { RateLimiter } from '../sessions/rate-limiter';
import { Passwords } from './passwords';
import { TooManyTries } from './too-many-tries';

/** Asks a signed-in user for their password again, so that an unattended desk is not enough to take the account. */
@injectable()
export class PasswordCheck {
  constructor(
    private readonly database: Database,
    private readonly passwords: Passwords,
    private readonly limiter: RateLimiter,
  ) {}

  /** Refuses on the field `currentPassword`. */
  async insist(actor: Actor, { id, passwordHash }: Account, password: string): Promise<void> {
    if (!password) throw new InvalidInput({ currentPassword: 'Enter your current password' });
    const limits = [{ name: `password check ${id}`, hits: 5, minutes: 15 }];
    if (!(await this.limiter.take(limits)))
      throw new TooManyTries({ currentPassword: 'Too many wrong passwords. Try again in 15 minutes' });
    if (await this.passwords.matches(password, passwordHash)) return this.limiter.giveBack(limits);
    await this.database.write(actor, (work) => work.record(aboutUser(id, 'password check failed')));
    throw new InvalidInput({ currentPassword: 'That is not your current password' });
  }
}
