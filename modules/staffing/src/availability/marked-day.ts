import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { IsoDate } from '#core';
import type { Mark } from './marks';

/** What an interpreter has said of one day, or the office has entered for them. A day without an answer has no row. */
@Entity('availability')
export class MarkedDay {
  @PrimaryColumn('integer') interpreterId!: number;
  @PrimaryColumn('date') date!: IsoDate;
  @Column('varchar', { nullable: true }) morning!: Mark | null;
  @Column('varchar', { nullable: true }) afternoon!: Mark | null;
  /** Such as "Annual leave". For the office's eyes only. */
  @Column('varchar', { default: '' }) note!: string;
}
