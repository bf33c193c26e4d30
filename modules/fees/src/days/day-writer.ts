import {
  type Actor,
  Catalog,
  changesBetween,
  Database,
  type Description,
  formatDate,
  formatMinutes,
  insistOn,
  InvalidInput,
  type NewHistoryEntry,
  notesOn,
  StaleVersion,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { formatMoney } from '../rules/money';
import { describeExpense, formatSpan } from '../rules/wording';
import { type Correction, enteredHours, type Expense } from '../rules/workday';
import { type DayKey, DayRecords } from './day-records';
import { DayRecord, ExpenseRecord } from './entities';
import { Workdays } from './workdays';

export const WORKDAY = 'workday';
export const REPEATED = 'repeated';

/** That of a day which has no record yet, too. */
export const FIRST_VERSION = 1;

@injectable()
export class DayWriter {
  constructor(
    private readonly database: Database,
    private readonly records: DayRecords,
    private readonly workdays: Workdays,
    private readonly catalog: Catalog,
  ) {}

  /** Why nothing can be entered for the day, if so. */
  async whyClosed(key: DayKey): Promise<string | undefined> {
    const { startDate } = await this.workdays.settings();
    if (startDate && key.date < startDate)
      return `Fees start on ${formatDate(startDate)}, so this day is ignored`;
    const { isStaff } = (await this.catalog.lists()).interpreters.get(key.interpreterId);
    return isStaff && !(await this.workdays.on(key))
      ? 'Staff interpreters are paid no fees or expenses here'
      : undefined;
  }

  correct(actor: Actor, key: DayKey, correction: Correction, version: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      const before = await this.records.find(key);
      if (version !== (before?.version ?? FIRST_VERSION)) throw new StaleVersion();
      const changes = changesBetween(describe(before), describe(correction));
      const isChanged = Object.keys(changes).length > 0;
      if (!isChanged && (!correction.startTime || correction.basis === before?.basis)) return;

      const id = await this.open(work, key, 'startTime');
      const subjectVersion = await work.update(DayRecord, { id, version }, correction);
      const { pay } = (await this.workdays.on(key)) ?? {};
      if (correction.mealMinutes > 0 && pay?.minutes === 0)
        throw new InvalidInput({ mealMinutes: 'Meals must be shorter than the day' });
      await this.record(work, key, id, {
        action: isChanged ? 'corrected' : 'confirmed',
        changes,
        subjectVersion,
      });
    });
  }

  addExpense(actor: Actor, key: DayKey, expense: Expense, accepted: readonly string[] = []): Promise<void> {
    return this.database.write(actor, async (work) => {
      const dayId = await this.open(work, key, 'kind');
      const isRepeated = (await this.database.reader.findBy(ExpenseRecord, { dayId })).some(
        (other) => inWords(other) === inWords(expense),
      );
      const warnings = isRepeated ? [{ key: REPEATED, text: 'This day already has the same expense.' }] : [];
      insistOn(warnings, accepted);
      await work.insert(ExpenseRecord, { ...expense, dayId });
      const changes = changesBetween({}, { Expense: inWords(expense) });
      await this.record(work, key, dayId, { action: 'expense added', changes, notes: notesOn(warnings) });
    });
  }

  /** Returns the expense, unless it was already gone. */
  removeExpense(actor: Actor, key: DayKey, id: number): Promise<Expense | undefined> {
    return this.database.write(actor, async (work) => {
      const day = await this.records.find(key);
      const expense = day && (await this.database.reader.findOneBy(ExpenseRecord, { id, dayId: day.id }));
      if (!expense) return undefined;
      await work.deleteWhere(ExpenseRecord, { id });
      const changes = changesBetween({ Expense: inWords(expense) }, { Expense: '' });
      await this.record(work, key, expense.dayId, { action: 'expense removed', changes });
      return expense;
    });
  }

  /** The id of the day's record, which it makes if need be. A refusal is shown at `field`. */
  private async open(work: UnitOfWork, key: DayKey, field: string): Promise<number> {
    const refusal = await this.whyClosed(key);
    if (refusal) throw new InvalidInput({ [field]: refusal });
    return (await this.records.find(key))?.id ?? work.insert(DayRecord, key);
  }

  private async record(
    work: UnitOfWork,
    { interpreterId, date }: DayKey,
    subjectId: number,
    entry: Omit<NewHistoryEntry, 'subject'>,
  ): Promise<void> {
    // The log of all changes has no other way to say whose day it was.
    const day = `${(await this.catalog.lists()).interpreters.get(interpreterId).name}, ${formatDate(date)}`;
    await work.record({
      ...entry,
      subject: WORKDAY,
      subjectId,
      changes: { Day: [day, day], ...entry.changes },
    });
  }
}

function describe(correction: Correction | undefined): Description {
  const hours = enteredHours(correction);
  return {
    Hours: hours ? formatSpan(hours) : 'as scheduled',
    Meals: formatMinutes(correction?.mealMinutes ?? 0),
    'Late cancellations': correction?.waivesCancellations ? 'not paid' : 'paid',
    Note: correction?.note ?? '',
  };
}

function inWords(expense: Expense): string {
  return `${describeExpense(expense)}${expense.amount ? ` (${formatMoney(expense.amount)})` : ''}`;
}
