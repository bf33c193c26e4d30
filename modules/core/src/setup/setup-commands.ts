import { type CommandInput, injectable, Terminal } from '#mvc';
import { accountFields } from '../accounts/account-fields';
import { newPassword } from '../accounts/password-fields';
import type { Field } from '../forms/fields';
import { answerTo } from '../forms/questions';
import { SYSTEM } from '../history/history-entry';
import { ClearSecrets } from '../keys/clear-secrets';
import { InitialData } from '../reference/initial-data';
import { officeSettings } from '../settings/office';
import { courtFields } from '../settings/office-fields';
import { counted } from '../text/words';
import { Setup } from './setup';

@injectable()
export class SetupCommands {
  constructor(
    private readonly setup: Setup,
    private readonly initialData: InitialData,
    private readonly clearSecrets: ClearSecrets,
    private readonly terminal: Terminal,
  ) {}

  async createAdministrator({ options }: CommandInput): Promise<void> {
    const ask = (label: string, flag: string, field: Field<string>, byDefault?: string): Promise<string> => {
      const given = options[flag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())];
      return answerTo(this.terminal, { label, instead: `--${flag}`, default: byDefault }, field, given);
    };
    const court = (await this.setup.isNeeded()) && {
      courtName: await ask('Court name', 'court-name', courtFields.courtName, 'United States District Court'),
      timeZone: await ask('Time zone', 'time-zone', courtFields.timeZone, officeSettings.defaults.timeZone),
    };
    const owner = {
      username: await ask('Username', 'username', accountFields.username),
      email: await ask('E-mail address', 'email', accountFields.email),
      firstName: await ask('First name', 'first-name', accountFields.firstName, ''),
      lastName: await ask('Last name', 'last-name', accountFields.lastName),
    };
    const administrator = {
      ...owner,
      password: await answerTo(
        this.terminal,
        { label: 'Password', instead: '--password-stdin', secret: true },
        newPassword(owner),
        options.passwordStdin && (await this.terminal.readStandardInput()).replace(/^\uFEFF|\r?\n$/g, ''),
      ),
    };

    await (court
      ? this.setup.complete(SYSTEM, court, administrator)
      : this.setup.addAdministrator(SYSTEM, administrator));
    this.terminal.say(`The administrator "${administrator.username}" can now sign in.`);
    if (court)
      this.terminal.say(
        `The court is ${court.courtName}, in ${court.timeZone}. Both can be changed under Settings.`,
      );
  }

  async loadInitialData(): Promise<void> {
    const added = await this.initialData.addMissing();
    this.terminal.say(
      added > 0 ? `Added ${counted(added, 'record')} of reference data.` : 'The reference data is complete.',
    );
  }

  async migrate(): Promise<void> {
    await this.clearSecrets.encrypt();
    this.terminal.say('The database is up to date.');
  }
}
