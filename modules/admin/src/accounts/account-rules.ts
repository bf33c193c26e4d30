import {
  type Account,
  type AccountDetails,
  Accounts,
  Catalog,
  Database,
  domainOf,
  type FieldErrors,
  fold,
  fullName,
  identityKey,
  Interpreter,
  InvalidInput,
  Judge,
  type Person,
  Settings,
  User,
  type Warning,
} from '#core';
import { injectable } from '#mvc';
import { Schedule } from '#scheduling';
import { interprets } from './account-hats';
import { Authority, LAST_ADMINISTRATOR } from './authority';
import { domainWarnings } from './domain-warnings';

/** What only the database can say of the office's account form. Each check throws its errors and returns its warnings. */
@injectable()
export class AccountRules {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly accounts: Accounts,
    private readonly authority: Authority,
    private readonly catalog: Catalog,
    private readonly settings: Settings,
  ) {}

  async checkNew(details: AccountDetails, known: Person | undefined): Promise<Warning[]> {
    const hasAccount = known && (await this.database.reader.existsBy(User, { personId: known.id }));
    refuse({ lastName: hasAccount && 'This person already has an account' });
    refuse({ ...(await this.takenNames(details)), hat: await this.hatProblem(details, known) });
    const warnings = await domainWarnings(details.email, this.settings);
    if (!known) return [...warnings, ...(await this.namesakeWarnings(details.email))];
    if (fold(fullName(known)) === fold(fullName(details))) return warnings;
    const text = `The account will belong to ${fullName(known)}, who is on file, and change that name to ${fullName(details)}.`;
    return [...warnings, { key: `person ${known.id}`, text }];
  }

  async checkChange(details: AccountDetails, account: Account, isOwn: boolean): Promise<Warning[]> {
    const { person } = account;
    const movesAddress = identityKey(details.email) !== person.emailKey;
    const isDemoted = details.role !== account.role && (await this.authority.isLastAdministrator(account));
    refuse({
      email: movesAddress && isOwn && 'Change your own address in your profile, which checks the new one',
    });
    refuse({
      ...(await this.takenNames(details, account)),
      hat: await this.hatProblem(details, person),
      role: isDemoted && LAST_ADMINISTRATOR,
    });
    return domainOf(details.email) === domainOf(person.email)
      ? []
      : domainWarnings(details.email, this.settings);
  }

  private async takenNames(details: AccountDetails, own?: Account): Promise<FieldErrors> {
    const isTaken = async (name: string, present: string | null | undefined): Promise<boolean> =>
      identityKey(name) !== present && (await this.accounts.isTaken(name, own?.id));
    const { email, username } = details;
    // A username that is someone's address would keep them from registering.
    const posesAsAddress =
      username.includes('@') && ![own?.usernameKey, identityKey(email)].includes(identityKey(username));
    return {
      email: (await isTaken(email, own?.person.emailKey)) && 'Another account has this e-mail address',
      username: posesAsAddress
        ? 'Enter a username without @'
        : (await isTaken(username, own?.usernameKey)) && 'Another account has this username',
    };
  }

  private async hatProblem({ hatId }: AccountDetails, person: Person | undefined): Promise<string | false> {
    if (hatId === person?.hatId) return false;
    const { hats } = await this.catalog.lists();
    const hat = hats.get(hatId);
    if (!person) {
      const advice =
        'Add a staff interpreter to the roster first, then invite them at the address given there';
      return interprets(hat) && advice;
    }
    const present = hats.get(person.hatId);
    if ((interprets(present) && interprets(hat)) || !(await this.isBoundToHat(person.id))) return false;
    return `${fullName(person)} is on record as “${present.name}”, and must keep that hat`;
  }

  private async isBoundToHat(id: number): Promise<boolean> {
    const { reader } = this.database;
    return (
      (await this.schedule.has({ submitterId: id, states: 'all' })) ||
      (await reader.existsBy(Interpreter, { id })) ||
      reader.existsBy(Judge, { personId: id })
    );
  }

  private async namesakeWarnings(email: string): Promise<Warning[]> {
    const { hats } = await this.catalog.lists();
    return (await this.accounts.peopleWithoutAccount(email)).map((person) => ({
      key: `namesake ${person.id}`,
      text: `${fullName(person)} is on file with this address as “${hats.get(person.hatId).name}”. With another hat, this adds a second person.`,
    }));
  }
}

function refuse(errors: FieldErrors): void {
  if (Object.values(errors).some(Boolean)) throw new InvalidInput(errors);
}
