import { Database, groupBy, type Period } from '#core';
import { injectable } from '#mvc';
import { type DayKey, keyOf } from '../days/day-records';
import { Workdays } from '../days/workdays';
import { adjustmentOf, type Line } from '../rules/lines';
import { sumOf } from '../rules/money';
import { covers } from '../rules/periods';
import type { PricedDay, Question } from '../rules/workday';
import { type StatementHead, Statements } from './statements';

export interface Pending {
  readonly lines: readonly (Line & DayKey)[];
  /** Approved days whose amount can't be told now. Nothing is adjusted until it can. */
  readonly inQuestion: readonly (DayKey & { readonly question: Question })[];
}

const INTERPRETERS_KEPT = 50;

/**
 * Finds where approved days now come to something else than was approved for them. Comparing needs no word of what
 * changed, so nothing is missed; and an adjustment that is approved closes its own gap, so none is made twice.
 */
@injectable()
export class Adjustments {
  /** One interpreter's, or everyone's. */
  readonly pending: (interpreterId: number | undefined) => Promise<Pending>;

  constructor(
    database: Database,
    private readonly workdays: Workdays,
    private readonly statements: Statements,
  ) {
    this.pending = database.cachedBy(INTERPRETERS_KEPT, (id) => this.find(id));
  }

  private async find(interpreterId: number | undefined): Promise<Pending> {
    const all = interpreterId ? await this.statements.of(interpreterId) : await this.statements.all();
    const approved = all.filter(({ status }) => status !== 'draft');
    const period = spanOf(approved);
    const byInterpreter = groupBy(approved, (statement) => statement.interpreterId);
    const lines: Pending['lines'][number][] = [];
    const inQuestion: Pending['inQuestion'][number][] = [];
    if (!period) return { lines, inQuestion };

    for await (const step of this.workdays.inSteps(period, interpreterId)) {
      const amounts = await this.statements.approvedIn(step.period, interpreterId);
      const amountsOf = groupBy(amounts, (amount) => keyOf(amount.interpreterId, amount.date));
      const days = step.days.filter(({ interpreter, date }) =>
        byInterpreter.get(interpreter.id)?.some((statement) => covers(statement, date)),
      );
      for (const [key, { day, ...whose }] of daysToCompare(amounts, days)) {
        const earlier = amountsOf.get(key) ?? [];
        if (day?.question) inQuestion.push({ ...whose, question: day.question });
        else if ((day?.total ?? 0) !== sumOf(earlier, ({ cents }) => cents))
          lines.push({ ...adjustmentOf(whose.date, day, earlier), ...whose });
      }
    }
    return { lines: lines.sort((a, b) => a.date.localeCompare(b.date)), inQuestion };
  }
}

/** Those that were approved, which may be gone, and those that there are now, which may be new. */
function daysToCompare(
  approved: readonly DayKey[],
  days: readonly PricedDay[],
): Map<string, DayKey & { day?: PricedDay }> {
  const all = [
    ...approved.map(({ interpreterId, date }) => ({ interpreterId, date })),
    ...days.map((day) => ({ interpreterId: day.interpreter.id, date: day.date, day })),
  ];
  return new Map(all.map((each) => [keyOf(each.interpreterId, each.date), each]));
}

function spanOf(statements: readonly StatementHead[]): Period | undefined {
  const [first] = statements;
  return (
    first && {
      from: first.firstDate,
      to: statements.reduce((to, { lastDate }) => (lastDate > to ? lastDate : to), first.lastDate),
    }
  );
}
