import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('second_factors')
export class SecondFactor {
  @PrimaryColumn('integer') userId!: number;
  /** In base 32, as the authenticator app holds it, and encrypted with the office's key. */
  @Column('varchar') secret!: string;
  /** The half minute of the last code that was accepted. No code of that or an earlier one works again. */
  @Column('integer') lastStep!: number;
  /** Of the recovery codes that are left. */
  @Column('simple-json') recoveryDigests!: readonly string[];
}

/** What the encrypted secret is bound to. Stored values depend on it. */
export function placeOfSecret(userId: number): string {
  return `second factor ${userId}`;
}
