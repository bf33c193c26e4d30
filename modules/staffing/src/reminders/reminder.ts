import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An interpreter has been reminded of an event. */
@Entity('reminders')
export class Reminder {
  @PrimaryColumn('integer') eventId!: number;
  @PrimaryColumn('integer') interpreterId!: number;
  /** The event’s `terms` then. If it moves, another reminder is due. */
  @Column('varchar') terms!: string;
  @Column('integer') mailId!: number;
}
