import { In, IsNull } from 'typeorm';
import { injectable } from '#mvc';
import { endLinksToOldAddress } from '../access/access-links';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import { Usage } from '../database/usage';
import { changesBetween } from '../history/changes';
import { ChambersMember, Interpreter, Person } from '../people/entities';
import { fullName, identityKey, withPersonKeys } from '../people/names';
import { Catalog } from '../records/catalog';
import { SessionStore } from '../sessions/session-store';
import { type AccountDetails, describeAccount } from './account-details';
import { type Account, Accounts } from './accounts';
import { aboutUser, User } from './user';

interface Occasion {
  /** For the history, in the past tense. */
  readonly action: string;
  /** The office's word approves a place in chambers. The person's own only claims it. */
  readonly byOffice: boolean;
  readonly notes?: readonly string[];
}

/** Stores an account together with its person and chambers. Its callers hold the rules. */
@injectable()
export class AccountRecords {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly catalog: Catalog,
    private readonly usage: Usage,
    private readonly sessions: SessionStore,
  ) {}

  findPerson(id: number): Promise<Person | null> {
    return this.database.reader.findOneBy(Person, { id });
  }

  async detailsOf({
    person,
    role,
    username,
  }: Pick<Account, 'person' | 'role' | 'username'>): Promise<AccountDetails> {
    const { firstName, middleName, lastName, email, officePhone, mobilePhone, hatId } = person;
    const judgeIds = (await this.chambersOf(person.id)).map(({ judgeId }) => judgeId);
    const personal = { firstName, middleName, lastName, email, officePhone, mobilePhone };
    return { ...personal, hatId, judgeIds, role, username: username ?? '' };
  }

  chambersOf(personId: number): Promise<ChambersMember[]> {
    return this.database.reader.findBy(ChambersMember, { personId });
  }

  /** It has no password yet. A registrant's person is inactive, and so on no list, until they are admitted. */
  async add(work: UnitOfWork, details: AccountDetails, occasion: Occasion, known?: Person): Promise<Account> {
    const { action, byOffice, notes = [] } = occasion;
    const person = { ...personColumns(details), active: byOffice };
    if (known) await work.update(Person, known, person);
    const personId = known?.id ?? (await work.insert(Person, person));
    const user = { ...userColumns(details), personId, createdAt: work.now, awaitsApproval: !byOffice };
    const id = await work.insert(User, user);
    await this.saveChambers(work, personId, details.judgeIds, byOffice);
    const changes = changesBetween({}, describeAccount(details, await this.catalog.lists()));
    await work.record({ ...aboutUser(id, action), changes, notes });
    return this.accounts.get(id);
  }

  /** Returns whether anything differed. Forms carry the person's version, which every screen that edits them raises. */
  async change(
    work: UnitOfWork,
    account: Account,
    changed: Partial<AccountDetails>,
    { action, byOffice, notes = [] }: Occasion,
  ): Promise<boolean> {
    const before = await this.detailsOf(account);
    const details = { ...before, ...changed };
    // Otherwise an address that served as the username would still sign in after it was given up.
    if (identityKey(details.username) === account.person.emailKey) details.username &&= details.email;
    const lists = await this.catalog.lists();
    const changes = changesBetween(describeAccount(before, lists), describeAccount(details, lists));
    if (Object.keys(changes).length === 0) return false;

    const subjectVersion = await work.update(Person, account.person, personColumns(details));
    await work.update(User, account, userColumns(details));
    await endLinksToOldAddress(work, account.personId, identityKey(details.email));
    await this.saveChambers(work, account.personId, details.judgeIds, byOffice);
    await work.record({ ...aboutUser(account.id, action), subjectVersion, changes, notes });
    return true;
  }

  async remove(work: UnitOfWork, account: Account): Promise<void> {
    const notes = [`${fullName(account.person)}, ${account.person.email}, ${account.role}`];
    await this.sessions.endAllOf(account.id);
    await work.deleteWhere(User, { id: account.id });
    await work.deleteWhere(ChambersMember, { personId: account.personId, approvedAt: IsNull() });
    await this.removePersonIfUnused(work, account.personId);
    await work.record({ ...aboutUser(account.id, 'deleted'), notes });
  }

  async removePersonIfUnused(work: UnitOfWork, id: number): Promise<void> {
    if (await this.database.reader.existsBy(Interpreter, { id })) return;
    if ((await this.usage.tablesUsing('people', id)).length === 0) await work.deleteWhere(Person, { id });
  }

  /** A place that the person already has keeps its approval, or its lack of one. */
  async saveChambers(
    work: UnitOfWork,
    personId: number,
    judgeIds: readonly number[],
    approved: boolean,
  ): Promise<void> {
    const present = (await this.chambersOf(personId)).map(({ judgeId }) => judgeId);
    await work.deleteWhere(ChambersMember, {
      personId,
      judgeId: In(present.filter((id) => !judgeIds.includes(id))),
    });
    const added = judgeIds.filter((id) => !present.includes(id));
    await work.insertAll(
      ChambersMember,
      added.map((judgeId) => ({ personId, judgeId, approvedAt: approved ? work.now : null })),
    );
  }
}

function personColumns({ role, username, judgeIds, ...person }: AccountDetails): Partial<Person> {
  return withPersonKeys(person);
}

function userColumns({ role, username }: AccountDetails): Partial<User> {
  return { role, username: username || null, usernameKey: identityKey(username) || null };
}
