import { injectable } from '#mvc';
import { Accounts } from '../accounts/accounts';
import { stateOf } from '../accounts/user';
import { AuthenticationAdapter, type Credentials, type Verdict } from './authentication-adapter';
import { Passwords } from './passwords';

@injectable()
export class PasswordAdapter extends AuthenticationAdapter {
  constructor(
    private readonly accounts: Accounts,
    private readonly passwords: Passwords,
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
    return matches && account.passwordHash === tried.passwordHash
      ? { outcome: 'accepted', userId: account.id }
      : { outcome: 'refused', reason: 'wrong password', userId: account.id };
  }
}
