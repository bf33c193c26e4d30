import {
  type Account,
  type AccountDetails,
  AccountLinks,
  AccountMail,
  AccountRecords,
  Accounts,
  type Actor,
  Database,
  identityKey,
  insistOn,
  notesOn,
  Person,
  SessionStore,
  StaleVersion,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { AccountRules } from './account-rules';
import { Authority } from './authority';

/** The office makes and changes accounts here. No password passes through it. */
@injectable()
export class AccountEditor {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly records: AccountRecords,
    private readonly rules: AccountRules,
    private readonly authority: Authority,
    private readonly links: AccountLinks,
    private readonly mail: AccountMail,
    private readonly sessions: SessionStore,
  ) {}

  /** The account belongs to the person given, or else to one on file under that address, or else to a new one. */
  invite(
    actor: Actor,
    details: AccountDetails,
    accepted: readonly string[],
    personId?: number,
  ): Promise<Account> {
    return this.database.write(actor, async (work) => {
      await this.authority.insistOnLevel(actor, details);
      const known = await this.personFor(details, personId);
      const warnings = await this.rules.checkNew(details, known);
      insistOn(warnings, accepted);
      const filled = {
        ...details,
        middleName: details.middleName || (known?.middleName ?? ''),
        officePhone: details.officePhone || (known?.officePhone ?? ''),
        mobilePhone: details.mobilePhone || (known?.mobilePhone ?? ''),
      };
      const occasion = { action: 'invited', byOffice: true, notes: notesOn(warnings) };
      const account = await this.records.add(work, filled, occasion, known);
      await this.mail.sendActivation(work, account);
      return account;
    });
  }

  /** Returns whether anything differed. `version` is the person's. */
  update(
    actor: Actor,
    { id, version }: { id: number; version: number },
    details: AccountDetails,
    accepted: readonly string[],
  ): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      const before = await this.authority.accountFor(actor, id);
      await this.authority.insistOnLevel(actor, details);
      if (version !== before.person.version) throw new StaleVersion();
      const warnings = await this.rules.checkChange(details, before, id === actor.userId);
      insistOn(warnings, accepted);
      const occasion = { action: 'edited', byOffice: true, notes: notesOn(warnings) };
      const changed = await this.records.change(work, before, details, occasion);
      if (identityKey(details.email) !== before.person.emailKey) await this.announceAddress(work, before);
      return changed;
    });
  }

  private async personFor(
    { email, hatId }: AccountDetails,
    id: number | undefined,
  ): Promise<Person | undefined> {
    if (id) return (await this.database.reader.findOneBy(Person, { id })) ?? undefined;
    const people = await this.accounts.peopleWithoutAccount(email);
    return people.find((person) => person.hatId === hatId);
  }

  /** Whoever sets the address can have a password link sent there, so the old address must hear of it. */
  private async announceAddress(work: UnitOfWork, before: Account): Promise<void> {
    const after = await this.accounts.get(before.id);
    const by = (await this.accounts.namesOf([work.actor.userId]))(work.actor.userId);
    const subject = 'Your e-mail address was changed';
    const news = `${by} changed the address of your account with ${this.mail.officeName} to ${after.person.email}.`;
    await this.links.revokeAll(work, before.id);
    await this.sessions.endAllOf(before.id);
    await this.mail.warn(work, before, subject, news);
    if (after.disabledAt) return;
    if (after.verifiedAt)
      await this.mail.warn(work, after, subject, news, this.mail.link('Sign in', 'login'));
    else await this.mail.sendActivation(work, after);
  }
}
