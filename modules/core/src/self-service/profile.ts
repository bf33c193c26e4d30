import { injectable } from '#mvc';
import type { AccountDetails } from '../accounts/account-details';
import { AccountManager } from '../accounts/account-manager';
import { AccountRecords } from '../accounts/account-records';
import { type Account, Accounts } from '../accounts/accounts';
import { EvenPace } from '../authentication/even-pace';
import { PasswordCheck } from '../authentication/password-check';
import { Passwords } from '../authentication/passwords';
import { Database } from '../database/database';
import { StaleVersion, type UnitOfWork } from '../database/unit-of-work';
import { InvalidInput } from '../forms/form';
import type { Actor } from '../history/history-entry';
import { identityKey } from '../people/names';
import { AddressChange } from './address-change';
import { Approvals } from './approvals';

export interface ProfileChange extends Omit<AccountDetails, 'hatId' | 'role'> {
  /** Or '', to keep the present one. */
  readonly password: string;
  readonly currentPassword: string;
}

/** What users change of their own accounts. */
@injectable()
export class Profile {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly records: AccountRecords,
    private readonly manager: AccountManager,
    private readonly passwords: Passwords,
    private readonly passwordCheck: PasswordCheck,
    private readonly addressChange: AddressChange,
    private readonly approvals: Approvals,
    private readonly pace: EvenPace,
  ) {}

  /** All of it or none. `version` is the person's. */
  async save(actor: Actor, opened: Account, version: number, change: ProfileChange): Promise<void> {
    const { email, password, currentPassword, ...details } = change;
    if (version !== opened.person.version) throw new StaleVersion();
    const movesAddress = identityKey(email) !== opened.person.emailKey;
    if (password || movesAddress) await this.passwordCheck.insist(actor, opened, currentPassword);
    const passwordHash = password && (await this.passwords.hash(password));

    const store = async (work: UnitOfWork): Promise<void> => {
      const account = await this.accounts.get(opened.id);
      if (version !== account.person.version || account.passwordHash !== opened.passwordHash)
        throw new StaleVersion();
      const { judgeIds, username } = await this.records.detailsOf(account);
      if (details.username !== username && (await this.accounts.isTaken(details.username, account.id)))
        throw new InvalidInput({ username: 'Another account has this username' });
      const changed = movesAddress ? details : { ...details, email };
      await this.records.change(work, account, changed, { action: 'profile edited', byOffice: false });
      // A new password voids the account's links, so it must come before the one to the new address.
      if (passwordHash) await this.manager.storePassword(work, account, passwordHash);
      if (movesAddress) await this.addressChange.request(work, account, email);
      if (details.judgeIds.some((id) => !judgeIds.includes(id)))
        await this.approvals.announce(work, account.id);
    };
    const write = (): Promise<void> => this.database.write(actor, store);
    await (movesAddress ? this.pace.keep(write) : write());
  }
}
