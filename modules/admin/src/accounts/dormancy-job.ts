import { AccountMail, accountSettings, counted, fullName, type Job, Settings, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { DormantAccounts } from './dormant-accounts';
import { Standing } from './standing';

/** Disables dormant accounts, if the office has asked for that. An administrator's is left for a person to judge. */
@injectable()
export class DormancyJob implements Job {
  constructor(
    private readonly dormant: DormantAccounts,
    private readonly standing: Standing,
    private readonly settings: Settings,
    private readonly mail: AccountMail,
  ) {}

  async run(work: UnitOfWork): Promise<void> {
    if (!(await this.settings.read(accountSettings)).values.disablesGhosts) return;
    const list = [];
    for (const { id, role, person, dormancyReasons } of await this.dormant.all()) {
      const reasons = dormancyReasons.filter(({ isCertain }) => isCertain).map(({ reason }) => reason);
      if (reasons.length === 0 || role === 'administrator') continue;
      await this.standing.disable(work.actor, id, [`Dormant account: ${reasons.join(', ')}`]);
      list.push(`${fullName(person)} (${person.email}): ${reasons.join(', ')}`);
    }
    if (list.length === 0) return;
    await this.mail.tellOffice(work, {
      subject: `${counted(list.length, 'dormant account')} disabled`,
      body: [{ list }, 'Any of them can be enabled again.', this.mail.link('Accounts', 'accounts.list')],
    });
  }
}
