import { Column, Entity } from 'typeorm';
import { fold, formatDate, type IsoDate, mondayOf, Versioned } from '#core';

export const NOTE_KINDS = ['day', 'week'] as const;
export const MAX_NOTE_LENGTH = 5000;

export interface Period {
  readonly kind: (typeof NOTE_KINDS)[number];
  /** A week goes by its Monday. */
  readonly date: IsoDate;
}

/** A deleted note is an empty one, so that its version and its history go on. */
@Entity('notes')
export class Note extends Versioned implements Period {
  @Column('varchar') kind!: Period['kind'];
  @Column('date') date!: IsoDate;
  /** Markdown, as typed. */
  @Column('text') content!: string;
  /** The content's `searchWords()`. */
  @Column('text') contentKey!: string;
  @Column('datetime') updatedAt!: Date;
  @Column('integer', { nullable: true }) updatedBy!: number | null;
}

export function periodOf(kind: Period['kind'], date: IsoDate): Period {
  return { kind, date: kind === 'week' ? mondayOf(date) : date };
}

export function titleOf({ kind, date }: Period): string {
  return `Note for ${kind === 'week' ? 'the week of ' : ''}${formatDate(date)}`;
}

/** Word by word, since `fold()` cuts a long text short. */
export function searchWords(text: string): string[] {
  return text.split(/\s+/).map(fold).filter(Boolean);
}

export function fitsInNote(text: string): boolean {
  return [...text].length <= MAX_NOTE_LENGTH;
}
