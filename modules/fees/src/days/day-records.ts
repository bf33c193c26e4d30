import { Database, groupBy, type IsoDate, type Period } from '#core';
import { injectable } from '#mvc';
import { DayRecord, type ExpenseRecord } from './entities';

export interface DayKey {
  readonly interpreterId: number;
  readonly date: IsoDate;
}

export type RecordedDay = DayRecord & { readonly expenses: readonly ExpenseRecord[] };

export function keyOf(interpreterId: number, date: IsoDate): string {
  return `${date} ${interpreterId}`;
}

/** Reads what the office has entered about days. */
@injectable()
export class DayRecords {
  constructor(private readonly database: Database) {}

  async find({ interpreterId, date }: DayKey): Promise<DayRecord | undefined> {
    return (await this.database.reader.findOneBy(DayRecord, { interpreterId, date })) ?? undefined;
  }

  async between({ from, to }: Period, interpreterId: number | undefined): Promise<RecordedDay[]> {
    const where = `d.date BETWEEN ? AND ? ${interpreterId ? 'AND d.interpreter_id = ?' : ''}`;
    const parameters = interpreterId ? [from, to, interpreterId] : [from, to];
    const days = await this.database.select<DayRecord>(
      `SELECT d.id, d.version, d.interpreter_id AS interpreterId, d.date, d.start_time AS startTime,
        d.end_time AS endTime, d.meal_minutes AS mealMinutes, d.waives_cancellations AS waivesCancellations,
        d.note, d.basis
      FROM fee_days d WHERE ${where}`,
      parameters,
    );
    if (days.length === 0) return [];
    const expenses = await this.database.select<ExpenseRecord>(
      `SELECT x.id, x.day_id AS dayId, x.kind, x.tenths_of_miles AS tenthsOfMiles, x.amount, x.description
      FROM fee_days d CROSS JOIN fee_expenses x ON x.day_id = d.id WHERE ${where} ORDER BY x.id`,
      parameters,
    );
    const expensesOf = groupBy(expenses, ({ dayId }) => dayId);
    return days.map((day) =>
      Object.assign(day, {
        waivesCancellations: Boolean(day.waivesCancellations),
        expenses: expensesOf.get(day.id) ?? [],
      }),
    );
  }
}
