import { Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import { type IsoDate, Versioned } from '#core';
import type { Span } from './turns';

/** Its version also stands for its line-ups and substitutions, since who is on duty depends on them all. */
@Entity('duties')
export class Duty extends Versioned {
  @Column('varchar') name!: string;
  @Column('varchar') nameKey!: string;
  @Column('varchar') description!: string;
  /** Sunday is 0. Without one, a turn lasts the whole week. */
  @Column('integer', { nullable: true }) weekday!: number | null;
  @Column('boolean', { default: true }) onSchedule!: boolean;
  @Column('boolean', { default: false }) sendsMail!: boolean;
  /** The first day on which nobody has it. */
  @Column('date', { nullable: true }) retiredOn!: IsoDate | null;
}

@Entity('duty_line_ups')
export class DutyLineUp {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer') dutyId!: number;
  /** A Monday. */
  @Column('date') startDate!: IsoDate;
}

@Entity('duty_members')
export class DutyMember {
  @PrimaryColumn('integer') lineUpId!: number;
  @PrimaryColumn('integer') place!: number;
  @Column('integer') personId!: number;
}

@Entity('duty_substitutions')
export class DutySubstitution {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer') dutyId!: number;
  /** A week goes by its Monday. */
  @Column('date') date!: IsoDate;
  @Column('varchar') span!: Span;
  @Column('integer') personId!: number;
}
