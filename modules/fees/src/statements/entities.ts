import { Column, Entity, PrimaryColumn } from 'typeorm';
import { type IsoDate, Versioned } from '#core';
import type { Line, Workings } from '../rules/lines';
import type { Cents } from '../rules/money';

export const STATUSES = ['draft', 'approved', 'paid'] as const;

/** A draft holds only its interpreter and period. Approval sets the rest, and its lines, for good. */
@Entity('fee_statements')
export class Statement extends Versioned {
  @Column('integer') interpreterId!: number;
  @Column('date') firstDate!: IsoDate;
  @Column('date') lastDate!: IsoDate;
  @Column('varchar') status!: (typeof STATUSES)[number];
  @Column('integer', { nullable: true }) total!: Cents | null;
  /** The name, and then the lines of the address. */
  @Column('simple-json', { nullable: true }) payee!: readonly string[] | null;
  @Column('integer', { nullable: true }) noticeHours!: number | null;
  @Column('boolean', { default: false }) skipsClosedDays!: boolean;
  @Column('datetime', { nullable: true }) approvedAt!: Date | null;
  @Column('integer', { nullable: true }) approvedBy!: number | null;
  @Column('date', { nullable: true }) paidOn!: IsoDate | null;
  @Column('varchar', { default: '' }) paymentReference!: string;
}

@Entity('fee_statement_lines')
export class StatementLine implements Line {
  @PrimaryColumn('integer') statementId!: number;
  @PrimaryColumn('date') date!: IsoDate;
  @Column('varchar') kind!: Line['kind'];
  @Column('integer') cents!: Cents;
  @Column('simple-json') workings!: Workings;
}
