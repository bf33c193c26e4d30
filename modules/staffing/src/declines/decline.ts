import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** An interpreter gave an assignment back. */
@Entity('declines')
export class Decline {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer') eventId!: number;
  @Column('integer') interpreterId!: number;
  /** The event’s `terms` then. They may well be free for another time. */
  @Column('varchar') terms!: string;
  @Column('boolean') hadConfirmed!: boolean;
  @Column('varchar') reason!: string;
  @Column('datetime') declinedAt!: Date;
  /** Until the event is staffed again or off, or the office dismisses it. */
  @Column('boolean') alerts!: boolean;
}
