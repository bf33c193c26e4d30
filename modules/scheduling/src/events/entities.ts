import { Column, Entity, PrimaryColumn } from 'typeorm';
import { type InterpreterClass, type IsoDate, Versioned } from '#core';
import { type EventValues, FIELDS } from './event-values';

const Declared = class extends Versioned {} as new () => Versioned & EventValues;
for (const [name, { column }] of FIELDS) {
  const options = column.blank === null ? { nullable: true } : { default: column.blank };
  Column({ type: column.type, ...options })(Declared.prototype as object, name);
}

/** A hearing or interview that needs interpreters. What people say about it is declared in `EVENT_FIELDS`. */
@Entity('events')
export class CourtEvent extends Declared {
  /** The judge's room and the type's length and team as they were when the event took them. */
  @Column('integer', { nullable: true }) usualLocationId!: number | null;
  @Column('integer', { nullable: true }) usualMinutes!: number | null;
  @Column('integer', { nullable: true }) usualTeamSize!: number | null;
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
