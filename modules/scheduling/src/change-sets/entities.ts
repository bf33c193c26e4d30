import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { AssignmentStatus } from '../events/entities';
import type { EventDetails } from '../events/event-details';

/** What one action did to any number of events. */
@Entity('change_sets')
export class ChangeSet {
  @PrimaryGeneratedColumn() id!: number;
  @Column('datetime') createdAt!: Date;
  @Column('boolean', { default: false }) isUndone!: boolean;
}

/** An event on one side of a step. */
export interface EventSnapshot {
  /** Only those that the step changed. */
  readonly details: Partial<EventDetails>;
  readonly isDeleted: boolean;
  readonly terms: string;
  /** By interpreter's id. */
  readonly statuses: Readonly<Record<number, AssignmentStatus>>;
}

@Entity('change_set_steps')
export class ChangeSetStep {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer') changeSetId!: number;
  @Column('integer') eventId!: number;
  @Column('simple-json') was!: EventSnapshot;
  @Column('simple-json') became!: EventSnapshot;
}
