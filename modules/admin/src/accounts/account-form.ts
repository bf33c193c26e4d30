import {
  type Account,
  type AccountDetails,
  accountFields,
  AccountRecords,
  accountValues,
  Acl,
  Catalog,
  field,
  type Form,
  type Hat,
  judgesField,
  judgesProblem,
  judgesWithChambers,
  type ListedJudge,
  mayManage,
  optionsOf,
  personalFields,
  valuesForEditing,
} from '#core';
import { type Identity, injectable, type Result, type Values, view } from '#mvc';
import { hatsForAccount, roleProblem } from './account-hats';

/** Who fills the form in, and the account that it edits, if any. */
interface Subject {
  readonly user: Identity;
  readonly account?: Account;
}

interface Choices {
  readonly hats: readonly Hat[];
  readonly judges: readonly ListedJudge[];
  readonly roles: readonly string[];
  readonly before: AccountDetails | undefined;
}

@injectable()
export class AccountForm {
  constructor(
    private readonly records: AccountRecords,
    private readonly catalog: Catalog,
    private readonly acl: Acl,
  ) {}

  async valuesOf(account: Account): Promise<Values> {
    return valuesForEditing(accountValues(await this.records.detailsOf(account)), account.person.version);
  }

  async read(form: Form, subject: Subject): Promise<AccountDetails | undefined> {
    const { hats, judges, roles, before } = await this.choices(subject);
    const present = before && { role: before.role, hat: (await this.catalog.lists()).hats.get(before.hatId) };
    const keepsUsername = ['', before?.username].includes(form.value('username').trim());
    const fields = {
      ...personalFields,
      username: keepsUsername ? field.text(254) : accountFields.username,
      hat: field.required(field.record(hats), 'Choose a hat'),
      judges: judgesField(judges),
      role: field.text(30).refine((role) => roles.includes(role), 'Choose a role, up to your own'),
    };
    const input = form.read(fields, (typed) => ({
      role: roleProblem(typed.role, typed.hat, present),
      // Chambers staff whose claim was declined have no judge, and must still be editable.
      judges: before?.hatId !== typed.hat?.id && judgesProblem(typed.hat, typed.judges),
    }));
    if (!input) return undefined;
    const { hat, judges: judgeIds, ...texts } = input;
    return { ...texts, hatId: hat.id, judgeIds: hat.worksInChambers ? judgeIds : [] };
  }

  async page(form: Form, subject: Subject, status: number, conflict?: object): Promise<Result> {
    const { hats, judges, roles } = await this.choices(subject);
    const variables = { form, conflict, account: subject.account, hats, judges: optionsOf(judges), roles };
    return view(variables, { template: 'accounts/form', status });
  }

  private async choices({ user, account }: Subject): Promise<Choices> {
    const lists = await this.catalog.lists();
    const before = account && (await this.records.detailsOf(account));
    return {
      before,
      hats: hatsForAccount(lists, before?.hatId),
      judges: judgesWithChambers(lists, before?.judgeIds),
      roles: this.acl.roles.filter((role) => mayManage(user, { role })),
    };
  }
}
