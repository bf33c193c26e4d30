import { In, MoreThan, Not } from 'typeorm';
import { Clock, Database, hasSecretLink, OutgoingMail, placeholdersFor, type SqlValue } from '#core';
import { injectable, NotFound } from '#mvc';

const MAIL_FILTERS = {
  waiting: ['waiting'],
  sent: ['sent'],
  undelivered: ['refused', 'failed'],
} as const;

export interface MailFilter {
  readonly status: keyof typeof MAIL_FILTERS | null;
  readonly text: string;
}

/** A mail as the office may see it. */
export type LoggedMail = Omit<OutgoingMail, 'secretLinks'> & { readonly hasLostLinks: boolean };

const TROUBLE_DAYS = 30;

@injectable()
export class MailLog {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async get(id: number): Promise<LoggedMail> {
    const [mail] = await this.load([id]);
    if (!mail) throw new NotFound();
    return mail;
  }

  async count(filter: MailFilter): Promise<number> {
    const [condition, parameters] = conditionOf(filter);
    return (
      (
        await this.database.select<{ n: number }>(
          `SELECT COUNT(*) AS n FROM outbox WHERE ${condition}`,
          parameters,
          { isSlow: true },
        )
      )[0]?.n ?? 0
    );
  }

  /** Newest first. */
  async list(filter: MailFilter, { skip, take }: { skip: number; take: number }): Promise<LoggedMail[]> {
    const [condition, parameters] = conditionOf(filter);
    const sql = `SELECT id FROM outbox WHERE ${condition} ORDER BY id DESC LIMIT ${take} OFFSET ${skip}`;
    return this.load(
      (await this.database.select<{ id: number }>(sql, parameters, { isSlow: true })).map(({ id }) => id),
    );
  }

  async troubles(): Promise<{ undelivered: number; delayed: number }> {
    const since = new Date(this.clock.now().getTime() - TROUBLE_DAYS * 86_400_000);
    const { reader } = this.database;
    return {
      undelivered: await reader.countBy(OutgoingMail, {
        status: In(MAIL_FILTERS.undelivered),
        finishedAt: MoreThan(since),
      }),
      delayed: await reader.countBy(OutgoingMail, { status: 'waiting', hold: '', attempts: Not(0) }),
    };
  }

  /** The mail that waits for the administrator, and what the server last said. After a refused login, that is all of it. */
  async held(): Promise<{ count: number; isLogin: boolean; reason: string } | undefined> {
    const { reader } = this.database;
    const where = { status: 'waiting', hold: Not('' as const) } as const;
    const [last] = await reader.find(OutgoingMail, {
      where,
      order: { hold: 'ASC', nextAttemptAt: 'DESC' },
      take: 1,
    });
    if (!last) return undefined;
    const isLogin = last.hold === 'login';
    const count = await reader.countBy(OutgoingMail, isLogin ? { status: 'waiting' } : where);
    return { count, isLogin, reason: last.lastError };
  }

  private async load(ids: number[]): Promise<LoggedMail[]> {
    const mails = await this.database.reader.find(OutgoingMail, {
      where: { id: In(ids) },
      order: { id: 'DESC' },
    });
    return mails.map(({ secretLinks, ...mail }) => ({
      ...mail,
      hasLostLinks: hasSecretLink(mail) && secretLinks.length === 0,
    }));
  }
}

function conditionOf({ status, text }: MailFilter): [string, SqlValue[]] {
  const statuses = MAIL_FILTERS[status ?? 'sent'];
  const conditions = [
    status && `status IN (${placeholdersFor(statuses)})`,
    text &&
      `(${['to_key', 'to_name', 'subject'].map((column) => `INSTR(LOWER(${column}), LOWER(?)) > 0`).join(' OR ')})`,
  ];
  return [
    conditions.filter(Boolean).join(' AND ') || '1 = 1',
    [...(status ? statuses : []), ...(text ? [text, text, text] : [])],
  ];
}
