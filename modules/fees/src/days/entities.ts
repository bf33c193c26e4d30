import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { type IsoDate, type IsoTime, Versioned } from '#core';
import type { Cents } from '../rules/money';
import type { Correction, Expense } from '../rules/workday';

/** An interpreter's day, once the office has corrected it or given it an expense. Its version is the correction's. */
@Entity('fee_days')
export class DayRecord extends Versioned implements Correction {
  @Column('integer') interpreterId!: number;
  @Column('date') date!: IsoDate;
  @Column('varchar', { nullable: true }) startTime!: IsoTime | null;
  @Column('varchar', { nullable: true }) endTime!: IsoTime | null;
  @Column('integer', { default: 0 }) mealMinutes!: number;
  @Column('boolean', { default: false }) waivesCancellations!: boolean;
  @Column('varchar', { default: '' }) note!: string;
  @Column('varchar', { default: '' }) basis!: string;
}

@Entity('fee_expenses')
export class ExpenseRecord implements Expense {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer') dayId!: number;
  @Column('varchar') kind!: Expense['kind'];
  @Column('integer', { nullable: true }) tenthsOfMiles!: number | null;
  @Column('integer', { nullable: true }) amount!: Cents | null;
  @Column('varchar', { default: '' }) description!: string;
}
