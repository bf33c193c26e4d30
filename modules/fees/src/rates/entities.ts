import { Column, Entity } from 'typeorm';
import { type IsoDate, Versioned } from '#core';
import type { Cents } from '../rules/money';
import type { Mileage, PaidClass, Rate } from '../rules/rate-card';

@Entity('fee_rates')
export class FeeRate extends Versioned implements Rate {
  static readonly isReferenceData = true;

  @Column('varchar', { nullable: true }) interpreterClass!: PaidClass | null;
  @Column('integer', { nullable: true }) interpreterId!: number | null;
  @Column('date') firstDate!: IsoDate;
  @Column('date', { nullable: true }) lastDate!: IsoDate | null;
  @Column('integer') halfDay!: Cents;
  @Column('integer') fullDay!: Cents;
  @Column('integer') overtimeHour!: Cents;
}

@Entity('fee_mileage_rates')
export class MileageRate extends Versioned implements Mileage {
  @Column('date') firstDate!: IsoDate;
  @Column('integer') millsPerMile!: number;
}
