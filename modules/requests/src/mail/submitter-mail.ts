import { fullName, Links, type MailBlock, Office, Outbox, type ScheduledEvent, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { factsOf, summaryOf } from '../records/describe';
import type { StoredRequest } from '../records/request-records';

const WORDING = {
  scheduled: { subject: 'Scheduled', opening: 'Your request for an interpreter is on the schedule.' },
  declined: {
    subject: 'Declined',
    opening: 'The Interpreters Office has declined your request. No interpreter will come.',
  },
  moved: { subject: 'Moved', opening: 'The Interpreters Office has moved the event that you asked for.' },
  'cancelled on the schedule': {
    subject: 'Cancelled by the office',
    opening: 'The Interpreters Office has marked this event as cancelled. No interpreter will come.',
  },
  'deleted from the schedule': {
    subject: 'Deleted from the schedule',
    opening: 'The Interpreters Office has deleted this event from its schedule. No interpreter will come.',
  },
  'put back on the schedule': {
    subject: 'Back on the schedule',
    opening: 'The Interpreters Office has put this event back on its schedule.',
  },
};

export type OfficeAction = keyof typeof WORDING;

/** Tells a submitter what the office has done with their request. */
@injectable()
export class SubmitterMail {
  constructor(
    private readonly outbox: Outbox,
    private readonly office: Office,
    private readonly links: Links,
  ) {}

  async send(
    work: UnitOfWork,
    { row, submitter, asked, event }: StoredRequest,
    action: OfficeAction,
    details: readonly MailBlock[] = [],
  ): Promise<void> {
    if (!submitter.email || !submitter.active) return;
    const shown: ScheduledEvent = event ?? asked;
    const { subject, opening } = WORDING[action];
    const { officePhone } = this.office.settings;
    await this.outbox.add(work, {
      to: { address: submitter.email, name: fullName(submitter) },
      subject: `${subject}: ${summaryOf(shown)}`,
      body: [
        opening,
        ...details,
        { facts: { ...factsOf(shown), Defendants: shown.defendants } },
        { link: { label: 'See the request', url: this.links.to('requests.show', { id: row.id }) } },
        `If this is not right, reply to this message${officePhone && ` or phone ${officePhone}`}.`,
      ],
      topic: row.eventId ? `event:${row.eventId}` : `request:${row.id}`,
    });
  }
}
