import { Column, Entity, PrimaryColumn } from 'typeorm';
import { type IsoDate, type IsoTime, Versioned } from '#core';

@Entity('requests')
export class InterpreterRequest extends Versioned {
  static readonly keepsAccountOf = 'submitter_id';

  /** These six follow the event when the office changes it. */
  @Column('date') date!: IsoDate;
  @Column('varchar') time!: IsoTime;
  @Column('integer') languageId!: number;
  @Column('integer') eventTypeId!: number;
  @Column('integer') judgeId!: number;
  @Column('integer', { nullable: true }) locationId!: number | null;

  @Column('integer', { nullable: true }) caseOffice!: number | null;
  @Column('integer', { nullable: true }) caseYear!: number | null;
  @Column('varchar', { nullable: true }) caseType!: string | null;
  @Column('integer', { nullable: true }) caseSerial!: number | null;
  @Column('varchar', { nullable: true }) caseText!: string | null;
  @Column('varchar', { default: '' }) comments!: string;

  @Column('integer') submitterId!: number;
  @Column('integer') hatId!: number;
  @Column('datetime') createdAt!: Date;

  @Column('varchar') state!: 'pending' | 'scheduled' | 'declined' | 'cancelled';
  /** One that is back in the queue remembers its deleted event, in case that is restored. */
  @Column('integer', { nullable: true }) eventId!: number | null;
  /** The office has given the hearing to another judge, whose chambers now manage the request. */
  @Column('boolean', { default: false }) isReassigned!: boolean;
  @Column('varchar', { default: '' }) declineReason!: string;
  /** What the office must still see to, a line for each thing. For its eyes only. */
  @Column('text', { nullable: true }) alert!: string | null;
  @Column('datetime', { nullable: true }) alertedAt!: Date | null;
}

@Entity('request_defendants')
export class RequestDefendant {
  @PrimaryColumn('integer') requestId!: number;
  @PrimaryColumn('integer') defendantId!: number;
  @Column('integer') position!: number;
}

/** A defendant who is not on file. The name becomes a record when it reaches the schedule. */
@Entity('request_new_names')
export class RequestNewName {
  @PrimaryColumn('integer') requestId!: number;
  @PrimaryColumn('integer') position!: number;
  @Column('varchar') surnames!: string;
  @Column('varchar') givenNames!: string;
  @Column('varchar') surnamesKey!: string;
  @Column('varchar') givenNamesKey!: string;
}

@Entity('weekly_list_opt_outs')
export class WeeklyListOptOut {
  @PrimaryColumn('integer') personId!: number;
}
