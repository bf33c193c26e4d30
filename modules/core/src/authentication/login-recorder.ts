import { Configuration, injectable } from '#mvc';
import { AccountMail } from '../accounts/account-mail';
import { Accounts } from '../accounts/accounts';
import { aboutUser, stateOf, User } from '../accounts/user';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import type { LoginAttempt } from './authentication';
import { securitySettings } from './security-settings';

/** Stamps and logs each sign-in, and locks an account after too many failures in a row. */
@injectable()
export class LoginRecorder {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly mail: AccountMail,
    private readonly configuration: Configuration,
  ) {}

  async onLogin({ verdict, address }: LoginAttempt): Promise<void> {
    if (verdict.outcome === 'throttled') return;
    const userId = verdict.outcome === 'accepted' ? verdict.userId : null;
    await this.database.write({ userId, address }, async (work) => {
      if (verdict.outcome === 'refused')
        return this.recordFailure(work, verdict.userId ?? null, verdict.reason);
      await work.updateWhere(User, { id: verdict.userId }, { failedLogins: 0, lastLoginAt: work.now });
      await work.record(aboutUser(userId, 'signed in'));
    });
  }

  onLogout(actor: { userId: number; address: string }): Promise<void> {
    return this.database.write(actor, (work) => work.record(aboutUser(actor.userId, 'signed out')));
  }

  /** An unknown name is not recorded: it may be a password typed into the wrong box. */
  private async recordFailure(work: UnitOfWork, id: number | null, reason: string): Promise<void> {
    await work.record({ ...aboutUser(id, 'sign-in failed'), notes: [reason] });
    const user = id === null ? undefined : await this.accounts.find(id);
    if (!user || stateOf(user) !== 'active') return;

    const failedLogins = user.failedLogins + 1;
    const locks = failedLogins >= this.configuration.get(securitySettings).maxLoginFailures;
    await work.updateWhere(User, { id: user.id }, { failedLogins, lockedAt: locks ? work.now : null });
    if (!locks) return;
    await work.record(aboutUser(id, 'locked'));
    await this.mail.warn(
      work,
      user,
      'Your account is locked',
      `Your account with ${this.mail.officeName} is locked after ${failedLogins} failed sign-ins in a row.`,
      'Ask the office to unlock it. A new password alone will not.',
    );
  }
}
