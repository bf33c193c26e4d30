import {
  Accounts,
  capitalized,
  fullName,
  Links,
  type MailBlock,
  Outbox,
  type Person,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { describeRequest, summaryOf } from '../records/describe';
import { InterpreterRequest } from '../records/entities';
import type { StoredRequest } from '../records/request-records';

/** What an automatic update did, and what it left for the office to do, in sentences. */
export class Outcome {
  readonly done: string[] = [];
  readonly toDo: string[] = [];

  told(person: Person): void {
    this.done.push(`${fullName(person)} has been sent an e-mail.`);
  }

  notTold(person: Person): void {
    const contacts = [person.email, person.mobilePhone, person.officePhone].filter(Boolean).join(', ');
    this.toDo.push(`${fullName(person)} has not been told${contacts && ` (${contacts})`}.`);
  }
}

interface Notice {
  readonly what: 'changed' | 'sent again' | 'cancelled' | 'cancelled late';
  readonly details: readonly MailBlock[];
  readonly outcome: Outcome;
}

/** Mails the office. What can't wait for the mail to be read, or has no mailbox to go to, also heads the queue. */
@injectable()
export class OfficeNotices {
  constructor(
    private readonly outbox: Outbox,
    private readonly accounts: Accounts,
    private readonly links: Links,
  ) {}

  async tell(
    work: UnitOfWork,
    { row, asked }: StoredRequest,
    { what, details, outcome }: Notice,
  ): Promise<void> {
    const { userId } = work.actor;
    const headline = `${capitalized(what)} by ${(await this.accounts.namesOf([userId]))(userId)}.`;
    const { done, toDo } = outcome;
    const to = this.outbox.officeRecipient;
    if (toDo.length > 0 || what === 'cancelled late' || !to) {
      const alert = [row.alert ?? [], headline, toDo].flat().join('\n');
      await work.updateWhere(InterpreterRequest, { id: row.id }, { alert, alertedAt: work.now });
    }
    if (!to) return;

    await this.outbox.add(work, {
      to,
      subject: `${toDo.length > 0 ? 'Action needed. ' : ''}Request ${what}: ${summaryOf(asked)}`,
      body: [
        headline,
        ...details,
        ...(toDo.length > 0 ? ['Please see to this:', { list: toDo }] : []),
        ...(done.length > 0 ? ['What has been done:', { list: done }] : []),
        'The request:',
        { facts: describeRequest(asked) },
        { link: { label: 'Open the request', url: this.links.to('request-queue.show', { id: row.id }) } },
      ],
      topic: row.eventId ? `event:${row.eventId}` : `request:${row.id}`,
    });
  }
}
