import { Catalog, CourtClock, groupBy, type IsoDate, type ListedInterpreter, type Period } from '#core';
import { injectable } from '#mvc';
import type { DayKey } from '../days/day-records';
import { Workdays } from '../days/workdays';
import { type Cents, sumOf } from '../rules/money';
import { covers, gapsIn, overlaps, within } from '../rules/periods';
import type { Question } from '../rules/workday';
import { Adjustments } from '../statements/adjustments';
import { carrierAmong } from '../statements/sheets';
import { type StatementHead, Statements } from '../statements/statements';

export const AMOUNTS = ['unapproved', 'adjustments', 'approved', 'owed', 'paid'] as const;

/** Where one interpreter stands for a period. A statement counts whole if it touches the period. */
export interface Balance extends Record<(typeof AMOUNTS)[number], Cents> {
  readonly interpreter: ListedInterpreter;
  readonly days: number;
  readonly statements: readonly StatementHead[];
  /** The stretches for which a statement is still to be drafted. */
  readonly undrafted: readonly Period[];
  /** Days whose amount is in question, among them approved ones outside the period. */
  readonly questions: readonly (DayKey & { readonly question: Question })[];
}

interface Earning extends DayKey {
  readonly total: Cents;
  readonly question: Question | undefined;
}

@injectable()
export class Balances {
  constructor(
    private readonly workdays: Workdays,
    private readonly statements: Statements,
    private readonly adjustments: Adjustments,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  /** By name. Days still to come are not owed yet. */
  async in(asked: Period): Promise<Balance[]> {
    const period = within(asked, (await this.workdays.settings()).startDate, this.clock.today());
    const earnings = byInterpreter(await this.earningsIn(period));
    const pending = await this.adjustments.pending(undefined);
    const [adjustments, reopened] = [byInterpreter(pending.lines), byInterpreter(pending.inQuestion)];
    const statementsOf = await this.statements.byInterpreter();

    return (await this.catalog.lists()).interpreters.all.flatMap((interpreter) => {
      const { id } = interpreter;
      const [days, lines, all] = [
        earnings.get(id) ?? [],
        adjustments.get(id) ?? [],
        statementsOf.get(id) ?? [],
      ];
      const statements = all.filter((statement) => overlaps(statement, asked));
      const open = days.filter(({ date }) => !isApproved(date, statements));
      const questions = [...(reopened.get(id) ?? []), ...open.flatMap(questionOf)];
      if (days.length + lines.length + statements.length + questions.length === 0) return [];

      const gaps = gapsIn(period, statements);
      const worked = gaps.filter(({ from, to }) => open.some(({ date }) => from <= date && date <= to));
      const needsCarrier = worked.length === 0 && !carrierAmong(all);
      const undrafted = needsCarrier
        ? gaps.filter(({ from }) => lines.some(({ date }) => date < from)).slice(-1)
        : worked;
      return {
        interpreter,
        days: days.length,
        statements,
        undrafted,
        questions,
        ...amountsOf(open, lines, statements),
      };
    });
  }

  private async earningsIn(period: Period): Promise<Earning[]> {
    const earnings: Earning[] = [];
    for await (const { days } of this.workdays.inSteps(period)) {
      for (const { interpreter, date, total, question } of days)
        if (total > 0 || question) earnings.push({ interpreterId: interpreter.id, date, total, question });
    }
    return earnings;
  }
}

function amountsOf(
  open: readonly Earning[],
  lines: readonly { cents: Cents }[],
  statements: readonly StatementHead[],
): Pick<Balance, (typeof AMOUNTS)[number]> {
  const standing = (wanted: StatementHead['status']): Cents =>
    sumOf(statements, ({ status, total }) => (status === wanted ? (total ?? 0) : 0));
  const unapproved = sumOf(open, ({ total }) => total);
  const adjustments = sumOf(lines, ({ cents }) => cents);
  const approved = standing('approved');
  return {
    unapproved,
    adjustments,
    approved,
    owed: unapproved + adjustments + approved,
    paid: standing('paid'),
  };
}

function isApproved(date: IsoDate, statements: readonly StatementHead[]): boolean {
  return statements.some((statement) => statement.status !== 'draft' && covers(statement, date));
}

function questionOf({ interpreterId, date, question }: Earning): Balance['questions'] {
  return question ? [{ interpreterId, date, question }] : [];
}

function byInterpreter<T extends DayKey>(items: readonly T[]): Map<number, T[]> {
  return groupBy(items, ({ interpreterId }) => interpreterId);
}
