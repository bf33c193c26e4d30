import { randomUUID } from 'node:crypto';
import { HttpError, injectable } from '#mvc';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Actor } from '../history/history-entry';
import { identityKey } from '../people/names';
import { Office } from '../settings/office';
import type { Message, Recipient } from './message';
import { hasSecretLink, isSecretLink, OutgoingMail } from './outgoing-mail';

const SUBJECT_LENGTH = 250;

/** Mail is stored with the change that it tells of, and sent once that has been committed. */
@injectable()
export class Outbox {
  constructor(
    private readonly database: Database,
    private readonly office: Office,
  ) {}

  /** The office's own mailbox, if Settings names one. */
  get officeRecipient(): Recipient | undefined {
    const { officeEmail } = this.office.settings;
    return officeEmail ? { address: officeEmail, name: 'Interpreters Office' } : undefined;
  }

  add(work: UnitOfWork, message: Message): Promise<number> {
    const { to, cc = [], bcc = [], subject, body, attachments = [], topic = '' } = message;
    return work.insert(OutgoingMail, {
      messageId: randomUUID(),
      topic,
      toAddress: to.address,
      toKey: identityKey(to.address),
      toName: oneLine(to.name ?? '', SUBJECT_LENGTH),
      copies: { cc, bcc },
      subject: oneLine(subject, SUBJECT_LENGTH),
      body: body.map((block) => (isSecretLink(block) ? { link: { ...block.link, url: '' } } : block)),
      secretLinks: body.filter(isSecretLink).map(({ link }) => link.url),
      attachments,
      pending: [...new Set([to, ...cc, ...bcc].map(({ address }) => address))],
      status: 'waiting',
      attempts: 0,
      lastError: '',
      nextAttemptAt: work.now,
      createdAt: work.now,
      createdBy: work.actor.userId,
    });
  }

  /** Returns how many were still waiting. One that is being handed over just then may yet go, and then counts as sent. */
  stop(work: UnitOfWork, topic: string): Promise<number> {
    return work.updateWhere(
      OutgoingMail,
      { topic, status: 'waiting' },
      { status: 'stopped', secretLinks: [], finishedAt: work.now },
    );
  }

  /** Tries at once a mail that is waiting or was given up. */
  retry(actor: Actor, id: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      const mail = await this.database.reader.findOneBy(OutgoingMail, { id });
      if (!mail) throw new HttpError(404);
      if (mail.status === 'sent' || (mail.status === 'waiting' && !mail.lastError)) return;
      if (mail.status !== 'waiting' && hasSecretLink(mail)) {
        throw new HttpError(
          409,
          'This mail held a private link, which has been wiped. Its recipient must be sent a new one.',
        );
      }
      await work.updateWhere(
        OutgoingMail,
        { id },
        { status: 'waiting', attempts: 0, lastError: '', nextAttemptAt: work.now, finishedAt: null },
      );
      await work.record({ subject: 'mail', subjectId: id, action: 'retried' });
    });
  }
}

function oneLine(text: string, length: number): string {
  return [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()].slice(0, length).join('');
}
