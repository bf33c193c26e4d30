import { ClearError, type CommandInput, injectable, Terminal } from '#mvc';
import { answerTo } from '../forms/questions';
import { SYSTEM } from '../history/history-entry';
import { fullName } from '../people/names';
import { accountFields } from './account-fields';
import { AccountManager } from './account-manager';
import { type Account, Accounts } from './accounts';

@injectable()
export class AccountCommands {
  constructor(
    private readonly accounts: Accounts,
    private readonly manager: AccountManager,
    private readonly terminal: Terminal,
  ) {}

  async setPassword({ arguments: [identity = '', given] }: CommandInput): Promise<void> {
    const account = await this.find(identity);
    const question = { label: 'New password', instead: 'it after the username', secret: true };
    await this.manager.setPassword(
      SYSTEM,
      account.id,
      await answerTo(this.terminal, question, accountFields.password, given),
    );
    this.terminal.say(`${fullName(account.person)} has a new password, and is signed out everywhere.`);
    if (account.lockedAt)
      this.terminal.say(`The account is still locked. To unlock it: admin:unlock-user ${identity}`);
  }

  async unlock({ arguments: [identity = ''] }: CommandInput): Promise<void> {
    const { id, person } = await this.find(identity);
    const wasLocked = await this.manager.unlock(SYSTEM, id);
    this.terminal.say(`The account of ${fullName(person)} ${wasLocked ? 'is unlocked' : 'was not locked'}.`);
  }

  private async find(identity: string): Promise<Account> {
    const account = await this.accounts.findByIdentity(identity);
    if (!account) throw new ClearError(`No account has the username or e-mail address "${identity}".`);
    return account;
  }
}
