import { Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';

export const RULES = ['first', 'office'] as const;

/** Who gets the work: the first to accept, or whomever the office chooses among those who do. */
export type Rule = (typeof RULES)[number];

export type Lapse = 'filled' | 'changed' | 'cancelled' | 'expired' | 'withdrawn';

/** "accepted" awaits the office's choice. */
export type Answer = 'none' | 'accepted' | 'declined' | 'assigned';

@Entity('offers')
export class Offer {
  @PrimaryGeneratedColumn() id!: number;
  @Column('varchar') rule!: Rule;
  /** As it was offered. Those who were asked know it by these words, wherever the event has moved since. */
  @Column('varchar') summary!: string;
  @Column('varchar') note!: string;
  @Column('datetime') createdAt!: Date;
  @Column('integer', { nullable: true }) createdBy!: number | null;
  /** Why its last day lapsed. */
  @Column('varchar', { nullable: true }) ending!: Lapse | null;
}

@Entity('offer_days')
export class OfferDay {
  @PrimaryColumn('integer') offerId!: number;
  @PrimaryColumn('integer') eventId!: number;
  /** The event’s `terms`, as it was offered. */
  @Column('varchar') terms!: string;
  /** Once it has lapsed it stays so, even if the event is put back as it was. */
  @Column('varchar', { nullable: true }) lapse!: Lapse | null;
}

@Entity('offer_recipients')
export class OfferRecipient {
  @PrimaryColumn('integer') offerId!: number;
  @PrimaryColumn('integer') interpreterId!: number;
  @Column('varchar') answer!: Answer;
  @Column('datetime', { nullable: true }) answeredAt!: Date | null;
  @Column('integer', { nullable: true }) mailId!: number | null;
}
