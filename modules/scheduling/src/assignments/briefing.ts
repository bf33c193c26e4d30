import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Description, IsoDate, IsoTime } from '#core';

/** An event as somebody outside the office knows it. */
export interface Knowledge {
  /** Whether they expect to come. */
  readonly booked: boolean;
  readonly date: IsoDate;
  readonly time: IsoTime | null;
  /** Ids, so that renaming a room is no news. */
  readonly placeId: number | null;
  readonly typeId: number;
  /** Missing from what format 1 stored. */
  readonly terms?: string;
  readonly facts: Description;
}

/** What an interpreter was told of an event. It outlives the assignment, since they may yet have to be called off. */
@Entity('briefings')
export class Briefing {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer') eventId!: number;
  /** Null stands for everybody else, who is taken to know the event as it was before its last change. */
  @Column('integer', { nullable: true }) interpreterId!: number | null;
  /** The mail that told them, if it was one. */
  @Column('integer', { nullable: true }) mailId!: number | null;
  @Column('simple-json') knowledge!: Knowledge;
}
