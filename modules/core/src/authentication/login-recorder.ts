import { Configuration, injectable } from '#mvc';
import { User } from '../accounts/user';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import type { LoginAttempt } from './authentication';
import { securitySettings } from './security-settings';

const ABOUT_A_USER = { channel: 'security', subject: 'user' } as const;

/** Stamps and logs each sign-in, and locks an account after too many failures in a row. */
@injectable()
export class LoginRecorder {
  constructor(
    private readonly database: Database,
    private readonly configuration: Configuration,
  ) {}

  async onLogin({ verdict, address }: LoginAttempt): Promise<void> {
    if (verdict.outcome === 'throttled') return;
    const userId = verdict.outcome === 'accepted' ? verdict.userId : null;
    await this.database.write({ userId, address }, async (work) => {
      if (verdict.outcome === 'refused')
        return this.recordFailure(work, verdict.userId ?? null, verdict.reason);
      await work.updateWhere(User, { id: verdict.userId }, { failedLogins: 0, lastLoginAt: work.now });
      await work.record({ ...ABOUT_A_USER, subjectId: userId, action: 'signed in' });
    });
  }

  onLogout(actor: { userId: number; address: string }): Promise<void> {
    return this.database.write(actor, (work) =>
      work.record({ ...ABOUT_A_USER, subjectId: actor.userId, action: 'signed out' }),
    );
  }

  /** An unknown name is not recorded: it may be a password typed into the wrong box. */
  private async recordFailure(work: UnitOfWork, id: number | null, reason: string): Promise<void> {
    await work.record({ ...ABOUT_A_USER, subjectId: id, action: 'sign-in failed', notes: [reason] });
    const user = id === null ? null : await this.database.reader.findOneBy(User, { id });
    if (!user || user.lockedAt) return;

    const failedLogins = user.failedLogins + 1;
    const locks = failedLogins >= this.configuration.get(securitySettings).maxLoginFailures;
    await work.updateWhere(User, { id: user.id }, { failedLogins, lockedAt: locks ? work.now : null });
    if (locks) await work.record({ ...ABOUT_A_USER, subjectId: id, action: 'locked' });
  }
}
