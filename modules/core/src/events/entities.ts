import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { IsoDate, IsoTime } from '../calendar/dates';
import { Versioned } from '../database/versioned';
import type { InterpreterClass } from '../records/entities';

/** A hearing or interview that needs interpreters of one language. Dates and times are the court's wall-clock values. */
@Entity('events')
export class CourtEvent extends Versioned {
  @Column('date') date!: IsoDate;
  @Column('varchar', { nullable: true }) time!: IsoTime | null;
  /** When it really ended. */
  @Column('varchar', { nullable: true }) endTime!: IsoTime | null;
  /** Null follows the event's type, as it does for the team's size. */
  @Column('integer', { nullable: true }) expectedMinutes!: number | null;
  @Column('integer', { nullable: true }) teamSize!: number | null;
  @Column('integer') languageId!: number;
  @Column('integer') eventTypeId!: number;
  @Column('integer') judgeId!: number;
  @Column('integer', { nullable: true }) locationId!: number | null;

  @Column('integer', { nullable: true }) caseOffice!: number | null;
  @Column('integer', { nullable: true }) caseYear!: number | null;
  @Column('varchar', { nullable: true }) caseType!: string | null;
  @Column('integer', { nullable: true }) caseSerial!: number | null;
  @Column('varchar', { nullable: true }) caseText!: string | null;

  @Column('integer') hatId!: number;
  @Column('integer', { nullable: true }) submitterId!: number | null;
  @Column('date') submissionDate!: IsoDate;
  @Column('varchar', { nullable: true }) submissionTime!: IsoTime | null;
  /** Then who asked, and when, is a matter of record and can't be edited. */
  @Column('boolean', { default: false }) submittedOnline!: boolean;

  @Column('integer', { nullable: true }) cancellationReasonId!: number | null;
  /** When the office was told. */
  @Column('date', { nullable: true }) cancellationDate!: IsoDate | null;
  @Column('varchar', { nullable: true }) cancellationTime!: IsoTime | null;

  @Column('varchar', { default: '' }) comments!: string;
  /** For the office's eyes only. */
  @Column('varchar', { default: '' }) adminComments!: string;

  @Column('datetime') createdAt!: Date;
  @Column('integer', { nullable: true }) createdBy!: number | null;
  @Column('datetime', { nullable: true }) updatedAt!: Date | null;
  @Column('integer', { nullable: true }) updatedBy!: number | null;
  @Column('datetime', { nullable: true }) deletedAt!: Date | null;
  @Column('integer', { nullable: true }) deletedBy!: number | null;
}

abstract class EventLink {
  @PrimaryColumn('integer') eventId!: number;
  /** Lets an index find links by date. The database refuses any but the event's, and moves it with the event. */
  @Column('date') eventDate!: IsoDate;
}

@Entity('event_defendants')
export class EventDefendant extends EventLink {
  @PrimaryColumn('integer') defendantId!: number;
  @Column('integer') position!: number;
}

export type AssignmentStatus = 'assigned' | 'notified' | 'confirmed';

@Entity('assignments')
export class Assignment extends EventLink {
  @PrimaryColumn('integer') interpreterId!: number;
  @Column('varchar') status!: AssignmentStatus;
  /** As it was when the work was assigned, so that a new credential doesn't change old reports. */
  @Column('varchar') interpreterClass!: InterpreterClass;
  @Column('datetime') assignedAt!: Date;
  @Column('integer', { nullable: true }) assignedBy!: number | null;
}
