import { injectable } from '#mvc';
import { AccountMail } from '../accounts/account-mail';
import { type Account, Accounts } from '../accounts/accounts';
import { aboutUser } from '../accounts/user';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import { InvalidInput } from '../forms/form';
import type { Actor } from '../history/history-entry';
import { OfficeKey } from '../keys/office-key';
import { SessionStore } from '../sessions/session-store';
import { counted } from '../text/words';
import { isAppCode, newRecoveryCodes, recoveryDigest, stepOf } from './codes';
import { placeOfSecret, SecondFactor } from './second-factor';

const KEY_IS_MISSING =
  'The server can’t check your app’s codes, because its key is missing. Enter a recovery code, or ask an administrator';

@injectable()
export class SecondFactors {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly sessions: SessionStore,
    private readonly mail: AccountMail,
    private readonly key: OfficeKey,
  ) {}

  isOn(userId: number): Promise<boolean> {
    return this.database.reader.existsBy(SecondFactor, { userId });
  }

  /** Undefined for a user without a second factor. */
  async recoveryCodesLeft(userId: number): Promise<number | undefined> {
    return (await this.database.reader.findOneBy(SecondFactor, { userId }))?.recoveryDigests.length;
  }

  /** Returns the recovery codes. Sessions that began with a password alone are ended. */
  turnOn(actor: Actor, account: Account, secret: string, code: string): Promise<string[]> {
    return this.database.write(actor, async (work) => {
      const lastStep = stepOf(code, secret, work.now);
      if (lastStep === undefined)
        throw new InvalidInput({ token: 'Enter the six digits that the app shows now' });
      if (await this.isOn(account.id)) throw new InvalidInput({ token: 'Two-step sign-in is already on' });
      const codes = newRecoveryCodes();
      const recoveryDigests = codes.map(recoveryDigest);
      const sealed = await this.key.seal(secret, placeOfSecret(account.id));
      await work.insertAll(SecondFactor, [{ userId: account.id, secret: sealed, lastStep, recoveryDigests }]);
      await this.sessions.endAllOf(account.id);
      await this.announce(
        work,
        account,
        'two-step sign-in turned on',
        'now asks for a code at each sign-in.',
      );
      return codes;
    });
  }

  /** Returns whether it had been on. */
  turnOff(actor: Actor, account: Account): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      if (!(await this.isOn(account.id))) return false;
      await work.deleteWhere(SecondFactor, { userId: account.id });
      await this.sessions.endAllOf(account.id);
      await this.announce(work, account, 'two-step sign-in turned off', 'no longer asks for a code.');
      return true;
    });
  }

  /** Returns none for a user without a second factor. */
  renewRecoveryCodes(actor: Actor, account: Account): Promise<string[]> {
    return this.database.write(actor, async (work) => {
      const codes = newRecoveryCodes();
      const recoveryDigests = codes.map(recoveryDigest);
      if ((await work.updateWhere(SecondFactor, { userId: account.id }, { recoveryDigests })) === 0)
        return [];
      await this.announce(
        work,
        account,
        'recovery codes replaced',
        'has new recovery codes. The old ones are void.',
      );
      return codes;
    });
  }

  /** Whether this is a good code from the app, or a recovery code. Either way it won't be good again. */
  async spend(work: UnitOfWork, userId: number, code: string): Promise<boolean> {
    const factor = await this.database.reader.findOneBy(SecondFactor, { userId });
    if (!factor) return false;
    const secret = await this.key.open(factor.secret, placeOfSecret(userId)).catch(() => undefined);
    if (!secret && isAppCode(code)) throw new InvalidInput({ token: KEY_IS_MISSING });
    const step = secret ? stepOf(code, secret, work.now) : undefined;
    if (step !== undefined && step > factor.lastStep) {
      await work.updateWhere(SecondFactor, { userId }, { lastStep: step });
      return true;
    }
    const digest = recoveryDigest(code);
    if (!factor.recoveryDigests.includes(digest)) return false;
    const recoveryDigests = factor.recoveryDigests.filter((other) => other !== digest);
    await work.updateWhere(SecondFactor, { userId }, { recoveryDigests });
    const news = `was opened with a recovery code. You have ${counted(recoveryDigests.length, 'code')} left.`;
    await this.announce(work, await this.accounts.get(userId), 'recovery code used', news);
    return true;
  }

  private async announce(work: UnitOfWork, account: Account, action: string, news: string): Promise<void> {
    await work.record(aboutUser(account.id, action));
    await this.mail.warn(
      work,
      account,
      `Your account: ${action}`,
      `Your account with ${this.mail.officeName} ${news}`,
    );
  }
}
