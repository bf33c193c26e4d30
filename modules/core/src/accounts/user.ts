import { Column, Entity } from 'typeorm';
import { Versioned } from '../database/versioned';
import type { NewHistoryEntry } from '../history/history-entry';

/** A person's account. Its e-mail address is the person's. */
@Entity('users')
export class User extends Versioned {
  @Column('integer') personId!: number;
  @Column('varchar') role!: string;
  @Column('varchar', { nullable: true }) username!: string | null;
  @Column('varchar', { nullable: true }) usernameKey!: string | null;
  @Column('varchar', { nullable: true }) passwordHash!: string | null;
  @Column('integer', { default: 0 }) failedLogins!: number;
  @Column('datetime') createdAt!: Date;
  @Column('datetime', { nullable: true }) verifiedAt!: Date | null;
  /** By failed sign-ins. It bars new sessions and leaves open ones, or anyone could sign a colleague out. */
  @Column('datetime', { nullable: true }) lockedAt!: Date | null;
  /** By the office. */
  @Column('datetime', { nullable: true }) disabledAt!: Date | null;
  @Column('datetime', { nullable: true }) lastLoginAt!: Date | null;
  /** From registering, until a listed domain or the office vouches for it. */
  @Column('boolean', { default: false }) awaitsApproval!: boolean;
  /** When the office last said that the account is wanted, however unused it looks. */
  @Column('datetime', { nullable: true }) keptAt!: Date | null;
}

export function aboutUser(subjectId: number | null, action: string): NewHistoryEntry {
  return { channel: 'security', subject: 'user', subjectId, action };
}

const LEVELS = ['submitter', 'staff', 'manager', 'administrator'];

/** Nobody changes an account above their own level. A role that a local file adds ranks with staff. */
export function mayManage(actor: { role: string }, account: { role: string }): boolean {
  const level = ({ role }: { role: string }): number =>
    LEVELS.indexOf(LEVELS.includes(role) ? role : 'staff');
  return level(actor) >= level(account);
}

export const ACCOUNT_STATES = ['active', 'locked', 'unverified', 'awaiting approval', 'disabled'] as const;

export type AccountState = (typeof ACCOUNT_STATES)[number];

export function stateOf({ disabledAt, lockedAt, verifiedAt, awaitsApproval }: User): AccountState {
  if (disabledAt) return 'disabled';
  if (!verifiedAt) return 'unverified';
  if (awaitsApproval) return 'awaiting approval';
  return lockedAt ? 'locked' : 'active';
}
