import { IsNull, Not } from 'typeorm';
import { type Account, Accounts, type Actor, Database, mayManage, User } from '#core';
import { AccessDenied, injectable } from '#mvc';

export const LAST_ADMINISTRATOR =
  'This is the last administrator who can sign in. Make someone else one first';

/** Who may change which account. Ask inside the write, so that the answer still holds at the commit. */
@injectable()
export class Authority {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
  ) {}

  async accountFor(actor: Actor, id: number): Promise<Account> {
    const account = await this.accounts.get(id);
    await this.insistOnLevel(actor, account);
    return account;
  }

  async insistOnLevel({ userId }: Actor, level: { role: string }): Promise<void> {
    if (userId === null) return;
    const manager = await this.accounts.identityOf(userId);
    if (!manager || !mayManage(manager, level)) throw new AccessDenied();
  }

  /** One who is only invited, or is disabled or locked out, could not take over. */
  async isLastAdministrator({ id, role, disabledAt }: Account): Promise<boolean> {
    if (role !== 'administrator' || disabledAt) return false;
    return !(await this.database.reader.existsBy(User, {
      id: Not(id),
      role,
      verifiedAt: Not(IsNull()),
      awaitsApproval: false,
      disabledAt: IsNull(),
      lockedAt: IsNull(),
    }));
  }
}
