import fs from 'node:fs';
import path from 'node:path';
import { type Account, Accounts, stateOf } from '#core';
import { injectable, packageRoot, type Result, view } from '#mvc';

/** Says whom to ask, from the accounts as they are, so that nobody has to keep a list. */
@injectable()
export class SupportController {
  private readonly version = (
    JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'), 'utf8')) as { version: string }
  ).version;

  constructor(private readonly accounts: Accounts) {}

  async show(): Promise<Result> {
    const active = (await this.accounts.all()).filter((account) => stateOf(account) === 'active');
    const whoAre = (wanted: string): Account['person'][] =>
      active.filter(({ role }) => role === wanted).map(({ person }) => person);
    return view(
      { managers: whoAre('manager'), administrators: whoAre('administrator'), version: this.version },
      { template: 'home/support' },
    );
  }
}
