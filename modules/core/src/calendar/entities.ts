import { Column, Entity } from 'typeorm';
import { Named, Versioned } from '../database/versioned';
import type { IsoDate } from './dates';

/** A yearly closing, stored as its rule. An inactive one doesn't close the court. */
@Entity('holidays')
export class Holiday extends Named {
  @Column('integer') month!: number;
  @Column('integer') day!: number;
  /** If set, the holiday is the first such weekday on or after the day: the third Monday is that on or after the 15th. */
  @Column('integer', { nullable: true }) weekday!: number | null;
  @Column('integer', { nullable: true }) firstYear!: number | null;
}

/** One day on which the court is closed, for a storm or by order. */
@Entity('closings')
export class Closing extends Versioned {
  @Column('date') date!: IsoDate;
  @Column('varchar') description!: string;
}
