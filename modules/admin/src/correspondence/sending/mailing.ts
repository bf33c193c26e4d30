import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** One press of Send. Its messages are in the outbox. */
@Entity('mailings')
export class Mailing {
  @PrimaryGeneratedColumn() id!: number;
  /** Of the form that was sent, by which a second press is known. */
  @Column('varchar') formDigest!: string;
  /** The list that a batch went to. Other mail has none. */
  @Column('varchar', { nullable: true }) list!: string | null;
  @Column('varchar') subject!: string;
  @Column('integer') recipients!: number;
  @Column('datetime') createdAt!: Date;
  @Column('integer', { nullable: true }) createdBy!: number | null;
}

export const eventTopic = (id: number): string => `event:${id}`;

export const batchTopic = (id: number): string => `batch:${id}`;
