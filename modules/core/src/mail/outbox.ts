import { randomUUID } from 'node:crypto';
import { Not } from 'typeorm';
import { EventManager, injectable, NotFound } from '#mvc';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Actor } from '../history/history-entry';
import { OfficeKey } from '../keys/office-key';
import { identityKey } from '../people/names';
import { Office } from '../settings/office';
import { mailResentEvent } from './mail-events';
import type { Message, Recipient } from './message';
import { isSecretLink, OutgoingMail, placeOfLinks } from './outgoing-mail';

const SUBJECT_LENGTH = 250;

/** Mail is stored with the change that it tells of, and sent once that has been committed. */
@injectable()
export class Outbox {
  constructor(
    private readonly database: Database,
    private readonly office: Office,
    private readonly key: OfficeKey,
    private readonly events: EventManager,
  ) {}

  /** The office's own mailbox, if Settings names one. */
  get officeRecipient(): Recipient | undefined {
    const { officeEmail } = this.office.settings;
    return officeEmail ? { address: officeEmail, name: 'Interpreters Office' } : undefined;
  }

  async add(work: UnitOfWork, message: Message): Promise<number> {
    const { to, cc = [], bcc = [], subject, body, attachments = [], topic = '', isBulk = false } = message;
    const messageId = randomUUID();
    const secretLinks = [];
    for (const { link } of body.filter(isSecretLink))
      secretLinks.push(await this.key.seal(link.url, placeOfLinks({ messageId })));
    return work.insert(OutgoingMail, {
      messageId,
      topic,
      isBulk,
      toAddress: to.address,
      toKey: identityKey(to.address),
      toName: oneLine(to.name ?? '', SUBJECT_LENGTH),
      copies: { cc, bcc },
      subject: oneLine(subject, SUBJECT_LENGTH),
      body: body.map((block) => (isSecretLink(block) ? { link: { ...block.link, url: '' } } : block)),
      secretLinks,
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
      { status: 'stopped', hold: '', finishedAt: work.now },
    );
  }

  /** Tries at once a mail that is waiting or was given up. */
  retry(actor: Actor, id: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      const mail = await this.database.reader.findOneBy(OutgoingMail, { id });
      if (!mail) throw new NotFound();
      if (mail.status === 'sent' || (mail.status === 'waiting' && !mail.lastError)) return;
      await work.updateWhere(OutgoingMail, { id }, { ...dueAgain(work), attempts: 0, finishedAt: null });
      await work.record({ subject: 'mail', subjectId: id, action: 'retried' });
      if (mail.status !== 'waiting')
        await this.events.trigger(mailResentEvent, {
          work,
          mailId: id,
          topic: mail.topic,
          writtenAt: mail.createdAt,
        });
    });
  }

  /** Tries at once the mail that waits for the administrator, who may have mended the fault. Returns how many. */
  async releaseHeld(actor: Actor): Promise<number> {
    const held = { status: 'waiting', hold: Not('' as const) } as const;
    if (!(await this.database.reader.existsBy(OutgoingMail, held))) return 0;
    return this.database.write(actor, (work) => work.updateWhere(OutgoingMail, held, dueAgain(work)));
  }
}

function dueAgain({ now }: UnitOfWork): Partial<OutgoingMail> {
  return { status: 'waiting', hold: '', lastError: '', nextAttemptAt: now };
}

function oneLine(text: string, length: number): string {
  return [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()].slice(0, length).join('');
}
