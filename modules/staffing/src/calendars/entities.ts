import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { IsoDate } from '#core';
import type { Appointment } from './appointment';

/** What an interpreter's calendar needs to know of an event, beyond the event itself. Most assignments have no row. */
@Entity('calendar_entries')
export class CalendarEntry {
  @PrimaryColumn('integer') eventId!: number;
  @PrimaryColumn('integer') interpreterId!: number;
  /** How often it was mailed. Added to the event's version, it makes each mail outrank the one before. */
  @Column('integer') mailings!: number;
  /** The event as it was when they were taken off it. What becomes of it later is not theirs to see. */
  @Column('simple-json', { nullable: true }) released!: Appointment | null;
  @Column('date', { nullable: true }) releasedDate!: IsoDate | null;
}

/** A user's subscription to the office's calendar. Its key can't be worked out from the row. */
@Entity('office_feeds')
export class OfficeFeed {
  static readonly isAccessLink = true;

  @PrimaryColumn('integer') userId!: number;
  @Column('varchar') digest!: string;
  @Column('datetime') createdAt!: Date;
}
