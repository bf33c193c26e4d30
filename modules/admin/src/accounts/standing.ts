import { IsNull } from 'typeorm';
import {
  aboutUser,
  type Account,
  AccountLinks,
  AccountMail,
  AccountManager,
  AccountRecords,
  type Actor,
  Admission,
  Catalog,
  ChambersMember,
  Database,
  Person,
  SessionStore,
  stateOf,
  type UnitOfWork,
  Usage,
  User,
} from '#core';
import { injectable, Refusal } from '#mvc';
import { Authority, LAST_ADMINISTRATOR } from './authority';

/** The office's decisions about an account. Each returns the account as it was, and is harmless to repeat. */
@injectable()
export class Standing {
  constructor(
    private readonly database: Database,
    private readonly authority: Authority,
    private readonly manager: AccountManager,
    private readonly records: AccountRecords,
    private readonly admission: Admission,
    private readonly links: AccountLinks,
    private readonly mail: AccountMail,
    private readonly sessions: SessionStore,
    private readonly catalog: Catalog,
    private readonly usage: Usage,
  ) {}

  unlock(actor: Actor, id: number): Promise<Account> {
    return this.decide(actor, id, () => this.manager.unlock(actor, id));
  }

  approve(actor: Actor, id: number): Promise<Account> {
    return this.decide(actor, id, async (work, account) => {
      const state = stateOf(account);
      if (state === 'awaiting approval') await this.admission.approve(work, account);
      else if (state !== 'active') throw new Refusal(`This account is ${state}, so it cannot be approved.`);
    });
  }

  decideChambers(actor: Actor, id: number, judgeId: number, approves: boolean): Promise<Account> {
    return this.decide(actor, id, async (work, account) => {
      const claim = { personId: account.personId, judgeId, approvedAt: IsNull() };
      if (!(await this.database.reader.existsBy(ChambersMember, claim)))
        throw new Refusal('This has already been decided, or withdrawn.');
      if (approves) await work.updateWhere(ChambersMember, claim, { approvedAt: work.now });
      else await work.deleteWhere(ChambersMember, claim);

      // A form that is open must not bring back a judge who was declined.
      const subjectVersion = await work.update(Person, account.person, {});
      const judge = (await this.catalog.lists()).judges.get(judgeId).name;
      const outcome = approves ? 'approved' : 'declined';
      await work.record({ ...aboutUser(id, `chambers ${outcome}`), subjectVersion, notes: [judge] });
      const news = `The office has ${outcome} your place in the chambers of ${judge}. ${this.mail.contactLine}`;
      await this.mail.tell(work, account, { subject: `Your place in chambers was ${outcome}`, body: [news] });
    });
  }

  resend(actor: Actor, id: number): Promise<Account> {
    return this.decide(actor, id, async (work, account) => {
      if (stateOf(account) !== 'unverified') throw new Refusal('This account is not waiting for a link.');
      await this.mail.sendActivation(work, account);
      await work.record(aboutUser(id, 'activation link sent'));
    });
  }

  disable(actor: Actor, id: number, notes: readonly string[] = []): Promise<Account> {
    return this.decide(actor, id, async (work, account) => {
      if (account.disabledAt) return;
      await this.insistOnSpare(actor, account);
      await work.updateWhere(User, { id }, { disabledAt: work.now });
      await this.sessions.endAllOf(id);
      await this.links.revokeAll(work, id);
      await work.record({ ...aboutUser(id, 'disabled'), notes });
    });
  }

  /** For someone who has left: their name is no longer offered anywhere, either. */
  retire(actor: Actor, id: number): Promise<Account> {
    return this.decide(actor, id, async (work, { person }) => {
      await this.disable(actor, id);
      if (!person.active) return;
      await work.update(Person, person, { active: false });
      await work.record(aboutUser(id, 'person made inactive'));
    });
  }

  /** An account needs an active person, so this makes theirs one. */
  enable(actor: Actor, id: number): Promise<Account> {
    return this.decide(actor, id, async (work, { disabledAt, awaitsApproval, person }) => {
      if (!disabledAt) return;
      await work.updateWhere(
        User,
        { id },
        { disabledAt: null, lockedAt: null, failedLogins: 0, keptAt: work.now },
      );
      const revives = !person.active && !awaitsApproval;
      if (revives) await work.update(Person, person, { active: true });
      await work.record({
        ...aboutUser(id, 'enabled'),
        notes: revives ? ['The person is active again.'] : [],
      });
    });
  }

  /** Takes it off the list of dormant accounts, until there is a new reason. */
  keep(actor: Actor, id: number): Promise<Account> {
    return this.decide(actor, id, async (work) => {
      await work.updateWhere(User, { id }, { keptAt: work.now });
      await work.record(aboutUser(id, 'reviewed and kept'));
    });
  }

  delete(actor: Actor, id: number): Promise<Account> {
    return this.decide(actor, id, async (work, account) => {
      await this.insistOnSpare(actor, account);
      if (await this.usage.isAccountUsed(id, account.person.id))
        throw new Refusal('Other records name this account, so it cannot be deleted. Disable it instead.');
      await this.records.remove(work, account);
    });
  }

  private decide(
    actor: Actor,
    id: number,
    act: (work: UnitOfWork, account: Account) => Promise<unknown>,
  ): Promise<Account> {
    return this.database.write(actor, async (work) => {
      const account = await this.authority.accountFor(actor, id);
      await act(work, account);
      return account;
    });
  }

  private async insistOnSpare(actor: Actor, account: Account): Promise<void> {
    if (await this.authority.isLastAdministrator(account)) throw new Refusal(`${LAST_ADMINISTRATOR}.`);
    if (account.id === actor.userId) throw new Refusal('This is your own account. Ask a colleague to do it.');
  }
}
