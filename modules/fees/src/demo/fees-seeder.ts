import {
  addDays,
  counted,
  type Demo,
  type DemoSeeder,
  groupBy,
  type IsoDate,
  type Random,
  Settings,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { DayWriter } from '../days/day-writer';
import { DayRecord, ExpenseRecord } from '../days/entities';
import { Workdays } from '../days/workdays';
import { FeeRate, MileageRate } from '../rates/entities';
import { basisOf } from '../rules/bookings';
import { lineOf } from '../rules/lines';
import { sumOf } from '../rules/money';
import { monthOf, within } from '../rules/periods';
import type { Expense, PricedDay } from '../rules/workday';
import { feeSettings } from '../settings/fee-settings';
import { STATUSES } from '../statements/entities';
import { Sheets } from '../statements/sheets';
import { draft, freeze, settle, UNPAID } from '../statements/statement-steps';

const DAYS_BACK = 366;

const SAMPLE_EXPENSES: Expense[] = [
  { kind: 'mileage', tenthsOfMiles: 425, amount: null, description: 'Round trip' },
  { kind: 'mileage', tenthsOfMiles: 680, amount: null, description: 'Round trip' },
  { kind: 'parking', tenthsOfMiles: null, amount: 1800, description: '' },
  { kind: 'tolls', tenthsOfMiles: null, amount: 1375, description: '' },
];

const LATE_RECEIPT: Expense = {
  kind: 'parking',
  tenthsOfMiles: null,
  amount: 2400,
  description: 'Receipt came late',
};

@injectable()
export class FeesSeeder implements DemoSeeder {
  constructor(
    private readonly workdays: Workdays,
    private readonly sheets: Sheets,
    private readonly dayWriter: DayWriter,
    private readonly settings: Settings,
  ) {}

  async seed({ work, random, now: { date: today } }: Demo): Promise<string> {
    const startDate = monthOf(addDays(today, -DAYS_BACK)).from;
    await this.settings.save(work.actor, feeSettings, { startDate });
    await work.insert(MileageRate, { firstDate: startDate, millsPerMile: 700 });

    const period = { from: startDate, to: today };
    const scheduled = await this.workdays.between(period);
    const rare = scheduled.find(({ pay }) => pay?.paidClass === 'language skilled')?.interpreter;
    const agreed = { firstDate: startDate, halfDay: 25_000, fullDay: 42_500, overtimeHour: 5500 };
    if (rare) await work.insert(FeeRate, { ...agreed, interpreterId: rare.id });
    await enterDays(work, random, scheduled, monthOf(today).from);

    const days = await this.workdays.between(period);
    const statements = await this.addStatements(work, days, today);
    const first = days.find(({ total }) => total > 0);
    if (first)
      await this.dayWriter.addExpense(
        work.actor,
        { interpreterId: first.interpreter.id, date: first.date },
        LATE_RECEIPT,
      );
    return `${counted(statements, 'fee statement')}, for ${counted(days.length, 'contractor’s day', 'contractors’ days')}`;
  }

  /** One for each contractor and month. Last month's are in every state, and earlier ones are paid. */
  private async addStatements(work: UnitOfWork, days: readonly PricedDay[], today: IsoDate): Promise<number> {
    const past = days.filter(({ date }) => date < monthOf(today).from);
    const billed = past.length > 0 ? past : days;
    const latest = monthOf(billed.at(-1)?.date ?? today);
    const payees = new Map<number, string[]>();
    let count = 0;
    for (const month of groupBy(
      billed,
      ({ interpreter, date }) => `${interpreter.id} ${monthOf(date).from}`,
    ).values()) {
      const [{ interpreter, date }] = month as [PricedDay];
      const total = sumOf(month, (day) => day.total);
      if (total === 0 || month.some(({ question }) => question)) continue;

      const period = within(monthOf(date), null, today);
      const status = date < latest.from ? 'paid' : STATUSES[count % STATUSES.length];
      const drafted = await draft(work, interpreter, period);
      count++;
      if (status === 'draft') continue;
      const payee = payees.get(interpreter.id) ?? (await this.sheets.payee(interpreter.id));
      payees.set(interpreter.id, payee);
      const approved = await freeze(
        work,
        drafted,
        { payee, lines: month.map(lineOf), total },
        feeSettings.defaults,
      );
      const payment = { paidOn: today, paymentReference: `SAMPLE-${approved.id}` };
      if (status === 'paid') await settle(work, { ...approved, ...UNPAID }, payment);
    }
    return count;
  }
}

/** Gives some days an expense, and gives hours to those before `openFrom` that lack them. */
async function enterDays(
  work: UnitOfWork,
  random: Random,
  days: readonly PricedDay[],
  openFrom: IsoDate,
): Promise<void> {
  const records: Partial<DayRecord>[] = [];
  const expenses: Partial<ExpenseRecord>[] = [];
  for (const { interpreter, date, bookings, held, question } of days) {
    const getsHours = question === 'hours' && date < openFrom;
    const getsExpense = held.length > 0 && random.chance(0.15);
    if (!getsHours && !getsExpense) continue;
    const id = records.length + 1;
    const [startTime, endTime] = getsHours ? ['09:30', random.pick(['12:00', '15:30'])] : [null, null];
    records.push({ id, interpreterId: interpreter.id, date, startTime, endTime, basis: basisOf(bookings) });
    if (getsExpense) expenses.push({ ...random.pick(SAMPLE_EXPENSES), dayId: id });
  }
  await work.insertAll(DayRecord, records);
  await work.insertAll(ExpenseRecord, expenses);
}
