import { Catalog, groupBy, type IsoDate, Office, type Period, Settings } from '#core';
import { injectable } from '#mvc';
import { type AssignedWork, assignmentsOf, EventReader, type Step } from '#scheduling';
import { Rates } from '../rates/rates';
import { covers, within } from '../rules/periods';
import { priceDay, type PricedDay, type Terms, type Workday } from '../rules/workday';
import { feeSettings, type FeeSettings } from '../settings/fee-settings';
import { type StatementHead, Statements } from '../statements/statements';
import { type DayKey, DayRecords, keyOf } from './day-records';

/** Contractors' days as they stand now, priced. Pages, statements and reports all have their amounts from here. */
@injectable()
export class Workdays {
  constructor(
    private readonly reader: EventReader,
    private readonly records: DayRecords,
    private readonly rates: Rates,
    private readonly statements: Statements,
    private readonly catalog: Catalog,
    private readonly store: Settings,
    private readonly office: Office,
  ) {}

  async settings(): Promise<FeeSettings> {
    return (await this.store.read(feeSettings)).values;
  }

  async on({ interpreterId, date }: DayKey): Promise<PricedDay | undefined> {
    return (await this.between({ from: date, to: date }, interpreterId))[0];
  }

  async between(period: Period, interpreterId?: number): Promise<PricedDay[]> {
    const all = [];
    for await (const { days } of this.inSteps(period, interpreterId)) all.push(...days);
    return all;
  }

  async *inSteps(
    period: Period,
    interpreterId?: number,
  ): AsyncGenerator<{ period: Period; days: PricedDay[] }> {
    const scope = interpreterId ? { contractorId: interpreterId } : 'contractors';
    const { startDate } = await this.settings();
    for await (const step of this.reader.inSteps(within(period, startDate), scope))
      yield { period: step.period, days: await this.of(step, interpreterId) };
  }

  /** By date. */
  async of(step: Step, interpreterId?: number): Promise<PricedDay[]> {
    const { startDate, ...policy } = await this.settings();
    const period = within(step.period, startDate);
    if (period.from > period.to) return [];

    const { card: rates } = await this.rates.all();
    const terms = { ...policy, rates, calendar: step.calendar, timeZone: this.office.settings.timeZone };
    const statements = await this.statements.byInterpreter();
    const days = await this.gather(step, period, interpreterId);
    return days.map((day) => priceDay(day, termsFor(day, terms, statements.get(day.interpreter.id))));
  }

  private async gather(step: Step, period: Period, interpreterId: number | undefined): Promise<Workday[]> {
    const recorded = await this.records.between(period, interpreterId);
    const { interpreters } = await this.catalog.lists();
    const work = assignmentsOf([...step.events, ...step.leftOut]).filter(
      ({ event, interpreterClass }) => interpreterClass !== 'staff' && event.date >= period.from,
    );

    const days = new Map<string, Workday>();
    for (const [key, assignments] of groupBy(work, ({ interpreter, event }) =>
      keyOf(interpreter.id, event.date),
    )) {
      const [{ interpreter, event }] = assignments as [AssignedWork];
      days.set(key, { interpreter, date: event.date, assignments, correction: undefined, expenses: [] });
    }
    for (const correction of recorded) {
      const { date, expenses } = correction;
      const key = keyOf(correction.interpreterId, date);
      const assignments = days.get(key)?.assignments ?? [];
      // Hours with no event behind them pay nothing, but money that was spent is still owed.
      if (assignments.length + expenses.length === 0) continue;
      days.set(key, {
        interpreter: interpreters.get(correction.interpreterId),
        date,
        assignments,
        correction,
        expenses,
      });
    }
    return [...days.values()].sort((a, b) => compareDates(a.date, b.date));
  }
}

/** A day keeps the notice policy under which it was approved, so that a new policy doesn't reopen the past. */
function termsFor(
  { date, assignments }: Workday,
  terms: Terms,
  statements: readonly StatementHead[] = [],
): Terms {
  if (!assignments.some(({ event }) => event.cancellation)) return terms;
  return { ...terms, ...statements.find((statement) => covers(statement, date))?.policy };
}

function compareDates(a: IsoDate, b: IsoDate): number {
  return Number(a > b) - Number(a < b);
}
