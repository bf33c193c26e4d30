import { injectable, type Result, type Values, view } from '#mvc';
import { accountValues } from '../accounts/account-details';
import {
  accountFields,
  judgesField,
  judgesProblem,
  judgesWithChambers,
  personalFields,
} from '../accounts/account-fields';
import { AccountRecords } from '../accounts/account-records';
import { accountSettings, domainOf, domainProblem } from '../accounts/account-settings';
import type { Account } from '../accounts/accounts';
import { newPassword, passwordsAgree } from '../accounts/password-fields';
import { valuesForEditing } from '../forms/editing';
import { type Field, field } from '../forms/fields';
import { type Form, optionsOf } from '../forms/form';
import { Catalog } from '../records/catalog';
import { SecondFactors } from '../second-factor/second-factors';
import { Settings } from '../settings/settings';
import { AddressChange } from './address-change';
import type { ProfileChange } from './profile';

/** One that is somebody's address would keep them from registering. */
const NEW_USERNAME = accountFields.username.refine(
  (name) => !name.includes('@'),
  'Enter a username without @',
);

@injectable()
export class ProfileForm {
  constructor(
    private readonly records: AccountRecords,
    private readonly addressChange: AddressChange,
    private readonly secondFactors: SecondFactors,
    private readonly catalog: Catalog,
    private readonly settings: Settings,
  ) {}

  async valuesOf(account: Account): Promise<Values> {
    const { hat, role, ...values } = accountValues(await this.records.detailsOf(account));
    return valuesForEditing({ ...values, username: '' }, account.person.version);
  }

  async read(form: Form, account: Account): Promise<ProfileChange | undefined> {
    const { person, username } = account;
    const lists = await this.catalog.lists();
    const { domains } = (await this.settings.read(accountSettings)).values;
    const { judgeIds } = await this.records.detailsOf(account);
    const hat = lists.hats.get(person.hatId);
    const fields = {
      ...personalFields,
      username: lacksUsername(account) && form.value('username').trim() ? NEW_USERNAME : keep(username ?? ''),
      judges: judgesField(judgesWithChambers(lists, judgeIds)),
      password: form.value('password') ? newPassword({ ...person, username }) : field.secret(),
      passwordAgain: field.secret(),
      currentPassword: field.secret(),
    };
    const input = form.read(fields, (typed) => ({
      ...passwordsAgree(typed),
      email: domainOf(typed.email ?? '') !== domainOf(person.email) && domainProblem(typed.email, domains),
      judges: judgeIds.length > 0 && judgesProblem(hat, typed.judges),
    }));
    if (!input) return undefined;
    const { judges, passwordAgain, ...rest } = input;
    return { ...rest, judgeIds: hat.worksInChambers ? judges : judgeIds };
  }

  async page(form: Form, account: Account, status: number, conflict?: object): Promise<Result> {
    const lists = await this.catalog.lists();
    const chambers = await this.records.chambersOf(account.personId);
    const judgeIds = chambers.map(({ judgeId }) => judgeId);
    const variables = {
      form,
      conflict,
      account,
      lacksUsername: lacksUsername(account),
      hat: lists.hats.get(account.person.hatId),
      judges: optionsOf(judgesWithChambers(lists, judgeIds)),
      unapproved: chambers
        .filter(({ approvedAt }) => !approvedAt)
        .map(({ judgeId }) => lists.judges.get(judgeId).name),
      awaitedEmail: await this.addressChange.awaited(account),
      hasSecondFactor: await this.secondFactors.isOn(account.id),
    };
    return view(variables, { status });
  }
}

/** A username is chosen once. After that only the office changes it. */
function lacksUsername({ usernameKey, person }: Account): boolean {
  return !usernameKey || usernameKey === person.emailKey;
}

function keep(value: string): Field<string> {
  return field.secret().transform(() => value);
}
