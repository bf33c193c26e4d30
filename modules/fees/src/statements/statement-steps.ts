import {
  changesBetween,
  formatDate,
  type ListedInterpreter,
  type Period,
  type UnitOfWork,
  type Versioned,
} from '#core';
import { formatMoney } from '../rules/money';
import type { NoticePolicy } from '../rules/notice';
import { periodOf } from '../rules/periods';
import { formatPeriod } from '../rules/wording';
import { Statement, StatementLine } from './entities';
import type { Sheet } from './sheets';

// Each step in a statement's life, with its history entry. Whether it may be taken is for `StatementWriter` to say.

export const STATEMENT = 'fee statement';

export type Payment = Pick<Statement, 'paidOn' | 'paymentReference'>;

export const UNPAID: Payment = { paidOn: null, paymentReference: '' };

export async function draft(
  work: UnitOfWork,
  interpreter: ListedInterpreter,
  period: Period,
): Promise<Versioned> {
  const id = await work.insert(Statement, {
    interpreterId: interpreter.id,
    firstDate: period.from,
    lastDate: period.to,
    status: 'draft',
  });
  const changes = changesBetween({}, { Interpreter: interpreter.name, Period: formatPeriod(period) });
  await work.record({ subject: STATEMENT, subjectId: id, subjectVersion: 1, action: 'drafted', changes });
  return { id, version: 1 };
}

export async function discard(
  work: UnitOfWork,
  statement: Statement,
  interpreter: ListedInterpreter,
): Promise<void> {
  await work.deleteWhere(Statement, { id: statement.id });
  const changes = {
    Interpreter: [interpreter.name, ''],
    Period: [formatPeriod(periodOf(statement)), ''],
  } as const;
  await work.record({ subject: STATEMENT, subjectId: statement.id, action: 'deleted', changes });
}

export async function freeze(
  work: UnitOfWork,
  { id, version }: Versioned,
  { payee, lines, total }: Sheet,
  { noticeHours, skipsClosedDays }: NoticePolicy,
): Promise<Versioned> {
  const approval = { status: 'approved', approvedAt: work.now, approvedBy: work.actor.userId } as const;
  const frozen = { payee, total, noticeHours, skipsClosedDays };
  const subjectVersion = await work.update(Statement, { id, version }, { ...approval, ...frozen });
  await work.insertAll(
    StatementLine,
    lines.map(({ date, kind, cents, workings }) => ({ statementId: id, date, kind, cents, workings })),
  );
  const changes = changesBetween({}, { Total: formatMoney(total) });
  await work.record({ subject: STATEMENT, subjectId: id, subjectVersion, action: 'approved', changes });
  return { id, version: subjectVersion };
}

export async function settle(work: UnitOfWork, before: Versioned & Payment, payment: Payment): Promise<void> {
  const describe = ({ paidOn, paymentReference }: Payment): Record<string, string> => ({
    'Paid on': formatDate(paidOn),
    Reference: paymentReference,
  });
  await work.record({
    subject: STATEMENT,
    subjectId: before.id,
    subjectVersion: await work.update(Statement, before, {
      ...payment,
      status: payment.paidOn ? 'paid' : 'approved',
    }),
    action: payment.paidOn ? 'marked paid' : 'marked unpaid',
    changes: changesBetween(describe(before), describe(payment)),
  });
}
