import { injectable } from '#mvc';
import { Accounts } from '../accounts/accounts';
import { stateOf, User } from '../accounts/user';
import { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';
import { AuthenticationAdapter, type Credentials, type Verdict } from './authentication-adapter';
import { Passwords } from './passwords';

@injectable()
export class PasswordAdapter extends AuthenticationAdapter {
  constructor(
    private readonly accounts: Accounts,
    private readonly passwords: Passwords,
    private readonly database: Database,
  ) {
    super();
  }

  async authenticate({ identity, password }: Credentials): Promise<Verdict> {
    const tried = await this.accounts.findByIdentity(identity);
    const matches = await this.passwords.matches(password, tried?.passwordHash);
    // Read again: guesses sent side by side may have locked the account while bcrypt worked.
    const account = tried && (await this.accounts.find(tried.id));
    if (!account) return { outcome: 'refused', reason: 'unknown account' };

    const state = stateOf(account);
    if (state !== 'active') return { outcome: 'refused', reason: `account ${state}`, userId: account.id };
    const { id, passwordHash } = account;
    // Meanwhile the password may have been changed, or rehashed by a second click on the button.
    const stillMatches =
      matches &&
      (passwordHash === tried.passwordHash || (await this.passwords.matches(password, passwordHash)));
    if (!stillMatches || !passwordHash) return { outcome: 'refused', reason: 'wrong password', userId: id };

    if (this.passwords.shouldRehash(password, passwordHash)) {
      const rehashed = { passwordHash: await this.passwords.hash(password) };
      await this.database.write(SYSTEM, (work) => work.updateWhere(User, { id, passwordHash }, rehashed));
    }
    return { outcome: 'accepted', userId: id };
  }
}
