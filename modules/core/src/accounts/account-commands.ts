import { ClearError, type CommandInput, injectable, Terminal } from '#mvc';
import { answerTo } from '../forms/questions';
import { SYSTEM } from '../history/history-entry';
import { fullName } from '../people/names';
import { SecondFactors } from '../second-factor/second-factors';
import { AccountManager } from './account-manager';
import { type Account, Accounts } from './accounts';
import { newPassword } from './password-fields';

@injectable()
export class AccountCommands {
  constructor(
    private readonly accounts: Accounts,
    private readonly manager: AccountManager,
    private readonly secondFactors: SecondFactors,
    private readonly terminal: Terminal,
  ) {}

  async setPassword({ arguments: [identity = '', given] }: CommandInput): Promise<void> {
    const account = await this.find(identity);
    const question = { label: 'New password', instead: 'it after the username', secret: true };
    const rule = newPassword({ ...account.person, username: account.username });
    await this.manager.setPassword(SYSTEM, account.id, await answerTo(this.terminal, question, rule, given));
    this.terminal.say(`${fullName(account.person)} has a new password, and is signed out everywhere.`);
    if (account.lockedAt)
      this.terminal.say(`The account is still locked. To unlock it: admin:unlock-user ${identity}`);
    if (account.disabledAt ?? account.awaitsApproval)
      this.terminal.say(
        `It cannot sign in until the office ${account.disabledAt ? 'enables' : 'approves'} it.`,
      );
  }

  async unlock({ arguments: [identity = ''] }: CommandInput): Promise<void> {
    const { id, person } = await this.find(identity);
    const wasLocked = await this.manager.unlock(SYSTEM, id);
    this.terminal.say(`The account of ${fullName(person)} ${wasLocked ? 'is unlocked' : 'was not locked'}.`);
  }

  async resetSecondFactor({ arguments: [identity = ''] }: CommandInput): Promise<void> {
    const account = await this.find(identity);
    const wasOn = await this.secondFactors.turnOff(SYSTEM, account);
    const outcome = wasOn ? 'is off, and they are signed out everywhere' : 'was not on';
    this.terminal.say(`Two-step sign-in for ${fullName(account.person)} ${outcome}.`);
  }

  private async find(identity: string): Promise<Account> {
    const account = await this.accounts.findByIdentity(identity);
    if (!account) throw new ClearError(`No account has the username or e-mail address "${identity}".`);
    return account;
  }
}
