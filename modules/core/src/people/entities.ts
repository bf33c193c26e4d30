import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { IsoDate } from '../calendar/dates';
import { Versioned } from '../database/versioned';

@Entity('people')
export class Person extends Versioned {
  @Column('integer') hatId!: number;
  /** A one-word name is a last name. */
  @Column('varchar') lastName!: string;
  @Column('varchar', { default: '' }) firstName!: string;
  @Column('varchar', { default: '' }) middleName!: string;
  @Column('varchar') nameKey!: string;
  @Column('varchar', { default: '' }) email!: string;
  @Column('varchar', { default: '' }) emailKey!: string;
  @Column('varchar', { default: '' }) officePhone!: string;
  @Column('varchar', { default: '' }) mobilePhone!: string;
  @Column('boolean', { default: true }) active!: boolean;
}

/** A named judge has a person. A generic one, such as the duty magistrate, has only a name. */
@Entity('judges')
export class Judge extends Versioned {
  @Column('integer', { nullable: true }) personId!: number | null;
  @Column('integer', { nullable: true }) kindId!: number | null;
  @Column('varchar', { nullable: true }) genericName!: string | null;
  /** Heavier ones are listed later. */
  @Column('integer', { default: 0 }) weight!: number;
  @Column('integer', { nullable: true }) defaultLocationId!: number | null;
  @Column('boolean', { default: true }) active!: boolean;
}

/** What the office keeps on an interpreter beyond the person, whose id and version it shares. */
@Entity('interpreters')
export class Interpreter {
  @PrimaryColumn('integer') id!: number;
  @Column('varchar', { default: '' }) homePhone!: string;
  @Column('varchar', { default: '' }) address1!: string;
  @Column('varchar', { default: '' }) address2!: string;
  @Column('varchar', { default: '' }) city!: string;
  @Column('varchar', { default: '' }) state!: string;
  @Column('varchar', { default: '' }) zip!: string;
  @Column('varchar', { default: '' }) country!: string;
  @Column('date', { nullable: true }) clearanceDate!: IsoDate | null;
  @Column('date', { nullable: true }) fingerprintDate!: IsoDate | null;
  @Column('date', { nullable: true }) oathDate!: IsoDate | null;
  /** When the Bureau of Prisons' form was sent in. */
  @Column('date', { nullable: true }) bopFormDate!: IsoDate | null;
  @Column('date', { nullable: true }) contractEndDate!: IsoDate | null;
  @Column('boolean', { default: false }) askedForAvailability!: boolean;
  @Column('boolean', { default: false }) listedPublicly!: boolean;
  @Column('varchar', { default: '' }) comments!: string;
}

@Entity('interpreter_languages')
export class InterpreterLanguage {
  @PrimaryColumn('integer') interpreterId!: number;
  @PrimaryColumn('integer') languageId!: number;
  @Column('integer', { nullable: true }) credentialId!: number | null;
}

/** A person who works for a judge. Until the office approves, the claim gives no rights over others' requests. */
@Entity('chambers_members')
export class ChambersMember {
  @PrimaryColumn('integer') personId!: number;
  @PrimaryColumn('integer') judgeId!: number;
  @Column('datetime', { nullable: true }) approvedAt!: Date | null;
}

/** A judge or submitter who will not work with an interpreter. */
@Entity('bans')
export class Ban {
  @PrimaryColumn('integer') interpreterId!: number;
  @PrimaryColumn('integer') personId!: number;
}
