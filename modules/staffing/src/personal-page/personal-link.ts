import { Column, Entity, PrimaryColumn } from 'typeorm';

/** One link to an interpreter's page. Its token can't be worked out from the row. */
@Entity('personal_links')
export class PersonalLink {
  static readonly isAccessLink = true;
  static readonly mailedTo = 'interpreter_id';

  @PrimaryColumn('varchar') digest!: string;
  @Column('integer') interpreterId!: number;
  /** Their address when it was made. Correcting a wrong address must shut out whoever got the mail. */
  @Column('varchar') emailKey!: string;
  @Column('datetime') createdAt!: Date;
}
