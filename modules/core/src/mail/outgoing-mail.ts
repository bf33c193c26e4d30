import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Attachment, MailBlock, MailLink, Recipient } from './message';

/** "refused" is the mail server's final word on the recipient; "stopped" is the office's; "failed" is any other. */
export type MailStatus = 'waiting' | 'sent' | 'refused' | 'failed' | 'stopped';

export const GIVEN_UP: readonly MailStatus[] = ['refused', 'failed', 'stopped'];

/** Why a mail waits for the administrator. While one is held for "login", no mail is tried. */
export type MailHold = '' | 'sender' | 'login';

@Entity('outbox')
export class OutgoingMail {
  @PrimaryGeneratedColumn() id!: number;
  /** The same at every try, so that a mail sent twice after a crash can be told for one. */
  @Column('varchar') messageId!: string;
  @Column('varchar') topic!: string;
  @Column('varchar') toAddress!: string;
  /** `identityKey(toAddress)`. */
  @Column('varchar') toKey!: string;
  @Column('varchar') toName!: string;
  @Column('simple-json') copies!: { cc: readonly Recipient[]; bcc: readonly Recipient[] };
  @Column('varchar') subject!: string;
  /** Its secret links are blank. */
  @Column('simple-json') body!: readonly MailBlock[];
  /** Their URLs, in order and encrypted with the office's key, until the mail has gone. */
  @Column('simple-json') secretLinks!: readonly string[];
  @Column('simple-json') attachments!: readonly Attachment[];
  /** The addresses that the server has not yet taken it for. */
  @Column('simple-json') pending!: readonly string[];
  @Column('varchar') status!: MailStatus;
  @Column('varchar', { default: '' }) hold!: MailHold;
  @Column('boolean', { default: false }) isBulk!: boolean;
  @Column('integer') attempts!: number;
  @Column('varchar') lastError!: string;
  @Column('datetime') nextAttemptAt!: Date;
  @Column('datetime') createdAt!: Date;
  @Column('integer', { nullable: true }) createdBy!: number | null;
  @Column('datetime', { nullable: true }) finishedAt!: Date | null;
}

/** What a mail's encrypted links are bound to. Stored values depend on it. */
export function placeOfLinks({ messageId }: Pick<OutgoingMail, 'messageId'>): string {
  return `mail ${messageId}`;
}

export function hasSecretLink({ body }: Pick<OutgoingMail, 'body'>): boolean {
  return body.some(isSecretLink);
}

export function isSecretLink(block: MailBlock): block is { link: MailLink & { secret: true } } {
  return typeof block !== 'string' && 'link' in block && block.link.secret === true;
}
