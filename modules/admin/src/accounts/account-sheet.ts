import {
  type Account,
  AccountLinks,
  AccountRecords,
  Catalog,
  History,
  SecondFactors,
  stateOf,
  Usage,
} from '#core';
import { injectable } from '#mvc';
import { DormantAccounts } from './dormant-accounts';

const ROUTINE = ['signed in', 'signed out'];
const ENTRIES_SHOWN = 30;

/** Gathers what an account's page shows. */
@injectable()
export class AccountSheet {
  constructor(
    private readonly records: AccountRecords,
    private readonly links: AccountLinks,
    private readonly secondFactors: SecondFactors,
    private readonly dormant: DormantAccounts,
    private readonly catalog: Catalog,
    private readonly history: History,
    private readonly usage: Usage,
  ) {}

  async of(account: Account): Promise<object> {
    const { id, person } = account;
    const { hats, judges } = await this.catalog.lists();
    const chambers = await this.records.chambersOf(person.id);
    const history = await this.history.of('user', id);
    return {
      account,
      state: stateOf(account),
      hat: hats.get(person.hatId).name,
      chambers: chambers.map(({ judgeId, approvedAt }) => ({ judge: judges.get(judgeId), approvedAt })),
      hasSecondFactor: await this.secondFactors.isOn(id),
      linkExpiresAt: (await this.links.waitingFor(account, 'activation'))?.expiresAt,
      refusedAt: (await this.dormant.refusals()).get(person.emailKey),
      isUnused: !(await this.usage.isAccountUsed(id, account.person.id)),
      history: history.filter(({ action }) => !ROUTINE.includes(action)).slice(0, ENTRIES_SHOWN),
    };
  }
}
