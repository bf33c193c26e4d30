import { defineEvent } from '#mvc';
import type { UnitOfWork } from '../database/unit-of-work';

export interface MailTurn {
  readonly work: UnitOfWork;
  readonly mailId: number;
  readonly topic: string;
}

/** Fires inside the write that gives a mail up as refused or failed, so that it no longer counts as having told anyone. */
export const mailFailedEvent = defineEvent<MailTurn>('mail.failed');
/** Fires inside the write that puts such a mail back in the queue. A listener refuses one that is no longer true. */
export const mailResentEvent = defineEvent<MailTurn & { readonly writtenAt: Date }>('mail.resent');
