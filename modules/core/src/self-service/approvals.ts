import { injectable } from '#mvc';
import { AccountMail } from '../accounts/account-mail';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import { fullName, type PersonName } from '../people/names';
import { Catalog } from '../records/catalog';
import { groupBy } from '../text/group-by';

/** Someone who waits for the office to approve their account, their place in chambers, or both. */
export interface Applicant {
  readonly id: number;
  readonly name: string;
  readonly email: string;
  readonly role: string;
  readonly hat: string;
  readonly awaitsApproval: boolean;
  readonly judges: readonly { readonly id: number; readonly name: string }[];
}

type Row = PersonName &
  Pick<Applicant, 'id' | 'email' | 'role'> & {
    hatId: number;
    awaitsApproval: number;
    judgeId: number | null;
  };

@injectable()
export class Approvals {
  /** Longest waiting first. Nobody waits before their address is verified. */
  readonly waiting: () => Promise<Applicant[]>;

  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly mail: AccountMail,
  ) {
    this.waiting = database.cached(() => this.load());
  }

  /** Mails the office, if this user waits for anything. */
  async announce(work: UnitOfWork, userId: number): Promise<void> {
    const applicant = (await this.waiting()).find(({ id }) => id === userId);
    if (!applicant) return;
    const { name, email, hat, awaitsApproval, judges } = applicant;
    const wanted = [
      ...(awaitsApproval ? ['An account'] : []),
      ...judges.map((judge) => `Chambers of ${judge.name}`),
    ];
    await this.mail.tellOffice(work, {
      subject: `${name} waits for your approval`,
      body: [
        { facts: { Name: name, 'E-mail address': email, Hat: hat, 'Asks for': wanted } },
        this.mail.link('Approve or decline', 'accounts.list'),
      ],
    });
  }

  private async load(): Promise<Applicant[]> {
    const { hats, judges } = await this.catalog.lists();
    const rows = await this.database.select<Row>(
      `SELECT u.id, u.role, u.awaits_approval AS awaitsApproval, p.first_name AS firstName, p.last_name AS lastName,
         p.email, p.hat_id AS hatId, m.judge_id AS judgeId
       FROM users u JOIN people p ON p.id = u.person_id
       LEFT JOIN chambers_members m ON m.person_id = p.id AND m.approved_at IS NULL
       WHERE u.verified_at IS NOT NULL AND u.disabled_at IS NULL AND (u.awaits_approval = 1 OR m.judge_id IS NOT NULL)
       ORDER BY u.id, m.judge_id`,
    );
    return [...groupBy(rows, ({ id }) => id).values()].flatMap((claims) =>
      claims.slice(0, 1).map((row) => ({
        id: row.id,
        name: fullName(row),
        email: row.email,
        role: row.role,
        hat: hats.get(row.hatId).name,
        awaitsApproval: Boolean(row.awaitsApproval),
        judges: claims.flatMap(({ judgeId }) => judges.find(judgeId) ?? []),
      })),
    );
  }
}
