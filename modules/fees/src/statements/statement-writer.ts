import {
  type Actor,
  Catalog,
  CourtClock,
  Database,
  type FieldErrors,
  InvalidInput,
  type ListedInterpreter,
  type Period,
  type Versioned,
} from '#core';
import { injectable, Refusal } from '#mvc';
import { Workdays } from '../days/workdays';
import { overlaps, periodOf } from '../rules/periods';
import { formatDay, formatPeriod } from '../rules/wording';
import { Adjustments } from './adjustments';
import type { Statement } from './entities';
import { digestOf, type Sheet, Sheets } from './sheets';
import { discard, draft, freeze, type Payment, settle } from './statement-steps';
import { Statements } from './statements';

export interface NewDraft {
  readonly interpreter: ListedInterpreter;
  readonly period: Period;
}

export function whyNotApprovable({ lines }: Sheet): string | undefined {
  if (lines.some(({ question }) => question)) return 'Settle the days that are marked before you approve it.';
  return lines.some(({ cents }) => cents !== 0) ? undefined : 'There is nothing on it to pay or take back.';
}

@injectable()
export class StatementWriter {
  constructor(
    private readonly database: Database,
    private readonly statements: Statements,
    private readonly sheets: Sheets,
    private readonly adjustments: Adjustments,
    private readonly workdays: Workdays,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  create(actor: Actor, wanted: NewDraft): Promise<number> {
    return this.database.write(actor, async (work) => {
      const errors = await this.errorsIn(wanted);
      if (errors) throw new InvalidInput(errors);
      return (await draft(work, wanted.interpreter, wanted.period)).id;
    });
  }

  /** Passes over any that someone else has drafted meanwhile. Returns how many it made. */
  createAll(actor: Actor, wanted: readonly NewDraft[]): Promise<number> {
    return this.database.write(actor, async (work) => {
      const free = [];
      for (const each of wanted) if (!(await this.errorsIn(each))) free.push(each);
      for (const { interpreter, period } of free) await draft(work, interpreter, period);
      return free.length;
    });
  }

  delete(actor: Actor, seen: Versioned): Promise<void> {
    return this.database.write(actor, async (work) => {
      const statement = await this.unchanged(seen, 'draft');
      await discard(work, statement, (await this.catalog.lists()).interpreters.get(statement.interpreterId));
    });
  }

  async approve(actor: Actor, seen: Versioned, digest: string): Promise<void> {
    // The long read, made before the lock is taken. The write finds it kept, unless something has changed since.
    await this.adjustments.pending((await this.statements.get(seen.id)).interpreterId);
    return this.database.write(actor, async (work) => {
      const sheet = await this.sheets.of(await this.unchanged(seen, 'draft'));
      if (digestOf(sheet) !== digest)
        throw new Refusal(
          'The statement changed while you had it open. Check it as it is now, and approve it again.',
        );
      const obstacle = whyNotApprovable(sheet);
      if (obstacle) throw new Refusal(obstacle);
      await freeze(work, seen, sheet, await this.workdays.settings());
    });
  }

  /** Records a payment, or takes back one that was recorded by mistake. */
  setPayment(actor: Actor, seen: Versioned, payment: Payment): Promise<void> {
    return this.database.write(actor, async (work) =>
      settle(work, await this.unchanged(seen, payment.paidOn ? 'approved' : 'paid'), payment),
    );
  }

  private async unchanged({ id, version }: Versioned, status: Statement['status']): Promise<Statement> {
    const statement = await this.statements.get(id);
    const now = statement.status === 'draft' ? 'a draft' : statement.status;
    if (statement.version !== version)
      throw new Refusal(`Someone changed this statement while you had it open. It is now ${now}.`);
    if (statement.status !== status) throw new Refusal(`That can’t be done to a statement that is ${now}.`);
    return statement;
  }

  private async errorsIn({ interpreter, period }: NewDraft): Promise<FieldErrors | undefined> {
    const { startDate } = await this.workdays.settings();
    if (startDate && period.from < startDate)
      return { from: `Fees start on ${formatDay(startDate)}. Begin on that day or later` };
    if (period.to > this.clock.today()) return { to: 'A statement can’t run past today' };
    const other = (await this.statements.of(interpreter.id)).find((each) => overlaps(each, period));
    if (!other) return undefined;
    return {
      from: `Statement ${other.id} already covers ${formatPeriod(periodOf(other))}, and no day can be on two. Choose other dates`,
    };
  }
}
