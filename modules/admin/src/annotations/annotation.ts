import { Column, Entity } from 'typeorm';
import { type CaseNumber, formatCaseNumber, Versioned } from '#core';

export const PRIORITIES = [
  { id: 1, name: 'Note', tone: 'plain' },
  { id: 2, name: 'Important', tone: 'warning' },
  { id: 3, name: 'Urgent', tone: 'danger' },
] as const;

export type Priority = (typeof PRIORITIES)[number];

/** What the office wants to remember whenever a case comes up. Nobody outside the office sees it. */
@Entity('annotations')
export class Annotation extends Versioned {
  @Column('integer', { nullable: true }) caseOffice!: number | null;
  @Column('integer') caseYear!: number;
  @Column('varchar') caseType!: string;
  @Column('integer') caseSerial!: number;
  @Column('integer') priority!: number;
  /** Markdown. */
  @Column('varchar') comment!: string;

  @Column('datetime') createdAt!: Date;
  @Column('integer', { nullable: true }) createdBy!: number | null;
  @Column('datetime', { nullable: true }) updatedAt!: Date | null;
  @Column('integer', { nullable: true }) updatedBy!: number | null;
  @Column('datetime', { nullable: true }) deletedAt!: Date | null;
}

export function caseOf({ caseOffice, caseYear, caseType, caseSerial }: Annotation): CaseNumber {
  return { office: caseOffice, year: caseYear, type: caseType, serial: caseSerial };
}

export function docketIn(annotation: Annotation): string {
  return formatCaseNumber(caseOf(annotation));
}

export function priorityOf({ priority }: Pick<Annotation, 'priority'>): Priority {
  return PRIORITIES.find(({ id }) => id === priority) ?? PRIORITIES[0];
}
