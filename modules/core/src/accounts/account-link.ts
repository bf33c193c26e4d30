import { Column, Entity, PrimaryColumn } from 'typeorm';

export type LinkPurpose = 'activation' | 'reset' | 'address';

/** A mailed link that has not been used. An account has one at most for each purpose. */
@Entity('account_links')
export class AccountLink {
  static readonly isAccessLink = true;
  static readonly mailedTo = '(SELECT person_id FROM users WHERE users.id = user_id)';

  /** Of the token, which only the mail holds. */
  @PrimaryColumn('varchar') digest!: string;
  @Column('integer') userId!: number;
  @Column('varchar') purpose!: LinkPurpose;
  /** The account's address when the link was made. The link dies with it. */
  @Column('varchar') emailKey!: string;
  /** The address that the link would confirm, or ''. */
  @Column('varchar') newEmail!: string;
  @Column('datetime') expiresAt!: Date;
}
