import {
  type Account,
  Accounts,
  type AccountState,
  Catalog,
  ChambersMember,
  Database,
  fold,
  type Form,
  fullName,
  groupBy,
  stateOf,
} from '#core';
import { injectable } from '#mvc';

export type ListedAccount = Account & {
  readonly state: AccountState;
  readonly hat: string;
  readonly judges: readonly { readonly id: number; readonly shortName: string }[];
};

@injectable()
export class AccountList {
  private readonly all: () => Promise<ListedAccount[]>;

  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly catalog: Catalog,
  ) {
    this.all = database.cached(() => this.load());
  }

  /** By name, but locked ones first: their owners are on the phone. */
  async matching(filter: Form): Promise<ListedAccount[]> {
    const words = fold(filter.value('q')).split(' ');
    const has = (name: string, ...values: string[]): boolean => ['', ...values].includes(filter.value(name));
    return (await this.all()).filter(({ person, username, role, state, hat, judges }) => {
      const text = fold([fullName(person), person.email, username, hat].join(' '));
      return (
        has('role', role) &&
        has('state', state) &&
        has('judge', ...judges.map(({ id }) => String(id))) &&
        words.every((word) => text.includes(word))
      );
    });
  }

  private async load(): Promise<ListedAccount[]> {
    const { hats, judges } = await this.catalog.lists();
    const chambers = groupBy(await this.database.reader.find(ChambersMember), ({ personId }) => personId);
    return (await this.accounts.all())
      .map((account) => ({
        ...account,
        state: stateOf(account),
        hat: hats.get(account.person.hatId).name,
        judges: (chambers.get(account.personId) ?? []).map(({ judgeId }) => judges.get(judgeId)),
      }))
      .sort((a, b) => Number(b.state === 'locked') - Number(a.state === 'locked'));
  }
}
