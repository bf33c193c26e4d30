import { Column, Entity, PrimaryColumn } from 'typeorm';
import { Named } from '../database/versioned';

export type InterpreterClass = 'staff' | 'certified' | 'professionally qualified' | 'language skilled';

/** The capacity in which a person acts: law clerk, defense attorney, contract interpreter. */
@Entity('hats')
export class Hat extends Named {
  @Column('varchar') kind!: 'staff interpreter' | 'contract interpreter' | 'office staff' | 'judge' | 'other';
  /** Whether an event that this hat asked for names the person who asked. */
  @Column('varchar') personRule!: 'required' | 'optional' | 'none';
  /** Whether its people may have a submitter's account. */
  @Column('boolean', { default: false }) mayRequest!: boolean;
  @Column('boolean', { default: false }) worksInChambers!: boolean;
}

@Entity('languages')
export class Language extends Named {
  @Column('boolean', { default: false }) coveredByStaff!: boolean;
  @Column('boolean', { default: false }) leftOutOfReports!: boolean;
  @Column('varchar', { default: '' }) comments!: string;
}

@Entity('credentials')
export class Credential extends Named {
  @Column('varchar') abbreviation!: string;
  @Column('varchar') interpreterClass!: InterpreterClass;
}

@Entity('judge_kinds')
export class JudgeKind extends Named {
  /** Heavier ones are listed later. */
  @Column('integer', { default: 0 }) weight!: number;
}

@Entity('cancellation_reasons')
export class CancellationReason extends Named {
  /** Heavier ones are listed later. */
  @Column('integer', { default: 0 }) weight!: number;
}

@Entity('event_types')
export class EventType extends Named {
  /** In court, out of court, or neither. */
  @Column('varchar') category!: 'in' | 'out' | 'other';
  @Column('integer') usualMinutes!: number;
  @Column('integer', { default: 1 }) teamSize!: number;
  @Column('boolean', { default: false }) runsForDays!: boolean;
  @Column('varchar', { default: '' }) comments!: string;
}

/** A hat that may request a type of event online. */
@Entity('event_type_hats')
export class EventTypeHat {
  @PrimaryColumn('integer') eventTypeId!: number;
  @PrimaryColumn('integer') hatId!: number;
}

@Entity('location_types')
export class LocationType extends Named {
  /** Whether such a place is a building, is inside one, or may be either. */
  @Column('varchar') placement!: 'building' | 'inside' | 'either';
  @Column('boolean', { default: false }) isCourtroom!: boolean;
  @Column('boolean', { default: false }) holdsCourtrooms!: boolean;
}

@Entity('locations')
export class Location extends Named {
  @Column('integer') typeId!: number;
  /** The building that it is in. */
  @Column('integer', { nullable: true }) parentId!: number | null;
  @Column('varchar', { default: '' }) comments!: string;
}
