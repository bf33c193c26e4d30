import { injectable, Terminal } from '#mvc';
import { AccountManager, type NewAccount } from '../accounts/account-manager';
import { Accounts } from '../accounts/accounts';
import { Database } from '../database/database';
import { InvalidInput } from '../forms/form';
import type { Actor } from '../history/history-entry';
import { Catalog } from '../records/catalog';
import { Signer } from '../sessions/signer';
import { type OfficeSettings, officeSettings } from '../settings/office';
import { Settings } from '../settings/settings';

type Administrator = Omit<NewAccount, 'role' | 'hatId'>;
type Court = Pick<OfficeSettings, 'courtName' | 'timeZone'>;

/** Takes an office from no user to its first administrator. */
@injectable()
export class Setup {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly accountManager: AccountManager,
    private readonly settings: Settings,
    private readonly catalog: Catalog,
    private readonly signer: Signer,
    private readonly terminal: Terminal,
  ) {}

  async isNeeded(): Promise<boolean> {
    return !(await this.accounts.any());
  }

  /** Only someone who can read the server's output may claim a new office. */
  async printLink({ baseUrl }: { baseUrl: string }): Promise<void> {
    if (!(await this.isNeeded())) return;
    this.terminal.say(`\nThis office has no users yet. Set it up at this address, which works once:\n`);
    this.terminal.say(`  ${baseUrl}/setup?token=${this.signer.sign('setup')}\n`);
  }

  async accepts(token: string): Promise<boolean> {
    return this.signer.verifies(token, 'setup') && (await this.isNeeded());
  }

  /** Returns the administrator's id. */
  complete(actor: Actor, court: Court, administrator: Administrator): Promise<number> {
    return this.database.write(actor, async () => {
      if (!(await this.isNeeded()))
        throw new InvalidInput({ username: 'Someone else has just set this office up' });
      await this.settings.save(actor, officeSettings, { ...court, officeEmail: administrator.email });
      return this.addAdministrator(actor, administrator);
    });
  }

  async addAdministrator(actor: Actor, administrator: Administrator): Promise<number> {
    const hat = (await this.catalog.lists()).hats.all.find(({ kind }) => kind === 'office staff');
    if (!hat) throw new Error('There is no hat for office staff. Run setup:load-initial-data.');
    return this.accountManager.create(actor, { ...administrator, role: 'administrator', hatId: hat.id });
  }
}
