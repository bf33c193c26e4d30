import { Database, groupBy, type Period } from '#core';
import { injectable, NotFound } from '#mvc';
import type { DayKey } from '../days/day-records';
import type { Approved } from '../rules/lines';
import type { NoticePolicy } from '../rules/notice';
import { covers } from '../rules/periods';
import { Statement, StatementLine } from './entities';

const TABLES = ['fee_statements'];

type Head = Omit<Statement, 'version' | 'payee' | 'approvedAt' | 'approvedBy'>;

export type StatementHead = Head & { readonly policy: NoticePolicy | undefined };

@injectable()
export class Statements {
  /** The earliest period first. */
  readonly all: () => Promise<StatementHead[]>;
  readonly byInterpreter: () => Promise<ReadonlyMap<number, readonly StatementHead[]>>;

  constructor(private readonly database: Database) {
    this.all = database.cached(() => this.load(), TABLES);
    this.byInterpreter = database.cached(
      async () => groupBy(await this.all(), ({ interpreterId }) => interpreterId),
      TABLES,
    );
  }

  async of(interpreterId: number): Promise<readonly StatementHead[]> {
    return (await this.byInterpreter()).get(interpreterId) ?? [];
  }

  async covering({ interpreterId, date }: DayKey): Promise<StatementHead | undefined> {
    return (await this.of(interpreterId)).find((statement) => covers(statement, date));
  }

  /** For going through the drafts one by one. After the last comes the first. */
  async draftAfter(id: number): Promise<StatementHead | undefined> {
    const all = await this.all();
    const place = all.findIndex((statement) => statement.id === id);
    return [...all.slice(place + 1), ...all.slice(0, place)].find(({ status }) => status === 'draft');
  }

  async get(id: number): Promise<Statement> {
    const statement = await this.database.reader.findOneBy(Statement, { id });
    if (!statement)
      throw new NotFound('There is no such statement. If it was a draft, it may have been deleted.');
    return statement;
  }

  linesOf(statementId: number): Promise<StatementLine[]> {
    return this.database.reader.find(StatementLine, { where: { statementId }, order: { date: 'ASC' } });
  }

  /** Every amount that was approved for a day in the period, on its own statement or as an adjustment. */
  approvedIn({ from, to }: Period, interpreterId: number | undefined): Promise<(Approved & DayKey)[]> {
    return this.database.select(
      `SELECT l.statement_id AS statementId, s.interpreter_id AS interpreterId, l.date, l.cents
      FROM fee_statement_lines l CROSS JOIN fee_statements s ON s.id = l.statement_id
      WHERE l.date BETWEEN ? AND ? ${interpreterId ? 'AND s.interpreter_id = ?' : ''}
      ORDER BY l.date, s.approved_at, s.id`,
      interpreterId ? [from, to, interpreterId] : [from, to],
    );
  }

  private async load(): Promise<StatementHead[]> {
    const rows = await this.database.select<Head>(
      `SELECT id, interpreter_id AS interpreterId, first_date AS firstDate, last_date AS lastDate, status, total,
        notice_hours AS noticeHours, skips_closed_days AS skipsClosedDays, paid_on AS paidOn,
        payment_reference AS paymentReference
      FROM fee_statements ORDER BY first_date, id`,
    );
    return rows.map((row) => {
      const { noticeHours, skipsClosedDays } = row;
      const policy =
        noticeHours === null ? undefined : { noticeHours, skipsClosedDays: Boolean(skipsClosedDays) };
      return Object.assign(row, { policy });
    });
  }
}
