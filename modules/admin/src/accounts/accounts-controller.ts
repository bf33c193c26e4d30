import {
  ACCOUNT_STATES,
  Acl,
  Catalog,
  CourtClock,
  exportTable,
  Form,
  judgesWithChambers,
  mayManage,
  optionsOf,
  pageOf,
} from '#core';
import { injectable, type Request, type Result, view } from '#mvc';
import { AccountList } from './account-list';

const COLUMNS = [
  'Last name',
  'First name',
  'E-mail address',
  'Username',
  'Hat',
  'Judges',
  'Role',
  'State',
  'Last sign-in',
];

@injectable()
export class AccountsController {
  constructor(
    private readonly accounts: AccountList,
    private readonly catalog: Catalog,
    private readonly acl: Acl,
    private readonly clock: CourtClock,
  ) {}

  async list(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const matching = await this.accounts.matching(form);
    const page = await pageOf(request, matching.length, ({ skip, take }) =>
      matching
        .slice(skip, skip + take)
        .map((account) => ({ ...account, manageable: mayManage(request.user, account) })),
    );
    const judges = optionsOf(judgesWithChambers(await this.catalog.lists()));
    return view({ form, page, judges, roles: this.acl.roles, states: ACCOUNT_STATES });
  }

  async export(request: Request): Promise<Result> {
    const rows = (await this.accounts.matching(new Form(request.query))).map(({ person, ...account }) => [
      person.lastName,
      person.firstName,
      person.email,
      account.username,
      account.hat,
      account.judges.map(({ shortName }) => shortName).join('; '),
      account.role,
      account.state,
      account.lastLoginAt && this.clock.momentOf(account.lastLoginAt).date,
    ]);
    return exportTable('accounts', request.params.format, { columns: COLUMNS, rows });
  }
}
