import { Column, Entity } from 'typeorm';
import { Versioned } from '../database/versioned';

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
}

const LEVELS = ['submitter', 'staff', 'manager', 'administrator'];

/** Nobody changes an account above their own level. A role that a local file adds ranks with staff. */
export function mayManage(actor: { role: string }, account: { role: string }): boolean {
  const level = ({ role }: { role: string }): number =>
    LEVELS.indexOf(LEVELS.includes(role) ? role : 'staff');
  return level(actor) >= level(account);
}

export type AccountState = 'active' | 'locked' | 'unverified' | 'disabled';

export function stateOf({ disabledAt, lockedAt, verifiedAt }: User): AccountState {
  if (disabledAt) return 'disabled';
  if (lockedAt) return 'locked';
  return verifiedAt ? 'active' : 'unverified';
}
