import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Request } from '#mvc';
import type { Changes } from './changes';

/** Who makes a change, and from where. */
export interface Actor {
  readonly userId: number | null;
  readonly address: string | null;
  /** For somebody who is known, but has no account. */
  readonly name?: string;
}

/** The command line, a job, or the application itself. */
export const SYSTEM: Actor = { userId: null, address: null };

export function actorOf(request: Request): Actor {
  return { userId: request.identity?.id ?? null, address: request.ip.slice(0, 60) };
}

@Entity('history')
export class HistoryEntry {
  @PrimaryGeneratedColumn() id!: number;
  @Column('datetime') recordedAt!: Date;
  @Column('integer', { nullable: true }) userId!: number | null;
  @Column('varchar', { nullable: true }) address!: string | null;
  @Column('varchar', { default: '' }) actorName!: string;
  @Column('varchar') channel!: 'change' | 'security';
  /** The kind of record, such as "event". */
  @Column('varchar') subject!: string;
  @Column('integer', { nullable: true }) subjectId!: number | null;
  /** The record's version after the change. */
  @Column('integer', { nullable: true }) subjectVersion!: number | null;
  /** What was done, in the past tense, as it is shown. */
  @Column('varchar') action!: string;
  @Column('simple-json') changes!: Changes;
  @Column('simple-json') notes!: readonly string[];
}

export type NewHistoryEntry = Pick<HistoryEntry, 'subject' | 'action'> &
  Partial<Pick<HistoryEntry, 'channel' | 'subjectId' | 'subjectVersion' | 'changes' | 'notes'>>;
