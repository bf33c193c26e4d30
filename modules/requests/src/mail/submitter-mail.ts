import { In, IsNull, Not } from 'typeorm';
import {
  ChambersMember,
  Database,
  fullName,
  Links,
  type MailBlock,
  Office,
  Outbox,
  Person,
  type UnitOfWork,
} from '#core';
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
  'changed by the office': {
    subject: 'Changed by the office',
    opening: 'The Interpreters Office has changed the event that you asked for.',
  },
  reassigned: {
    subject: 'Now before your judge',
    opening:
      'A hearing with an interpreter has been given to your judge. Its request is now yours to change or cancel.',
  },
  'put back in the queue': {
    subject: 'Reopened',
    opening: 'The Interpreters Office has reopened your request, and will tell you when it is scheduled.',
  },
  'changed by a colleague': {
    subject: 'Changed by a colleague',
    opening: 'A colleague has changed your request for an interpreter.',
  },
  'cancelled by a colleague': {
    subject: 'Cancelled by a colleague',
    opening: 'A colleague has cancelled your request. No interpreter will come for it.',
  },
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
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly office: Office,
    private readonly links: Links,
  ) {}

  /** The chambers that have taken over a request hear whatever its submitter does, unless they did it themselves. */
  async send(
    work: UnitOfWork,
    request: StoredRequest,
    action: OfficeAction,
    details: readonly MailBlock[] = [],
    byId?: number,
  ): Promise<void> {
    const chambers = request.row.isReassigned ? await this.chambersOf(request) : [];
    for (const person of [request.submitter, ...chambers].filter(({ id }) => id !== byId))
      await this.sendTo(person, work, request, action, details);
  }

  /** Those who had the request are told of the change, and the new judge's chambers that it is theirs. */
  async sendReassignment(
    work: UnitOfWork,
    before: StoredRequest,
    after: StoredRequest,
    action: OfficeAction,
    details: readonly MailBlock[],
  ): Promise<void> {
    const latter = after.event?.isOn ? await this.chambersOf(after) : [];
    const former = before.row.isReassigned ? await this.chambersOf(before) : [];
    for (const person of [
      after.submitter,
      ...former.filter(({ id }) => latter.every((other) => other.id !== id)),
    ])
      await this.sendTo(person, work, after, action, details);
    for (const person of latter) await this.sendTo(person, work, after, 'reassigned', details);
  }

  /** Those who work for the request's judge, other than its submitter. */
  private async chambersOf({ row, submitter }: StoredRequest): Promise<Person[]> {
    const { reader } = this.database;
    const members = await reader.findBy(ChambersMember, { judgeId: row.judgeId, approvedAt: Not(IsNull()) });
    return reader.findBy(Person, {
      id: In(members.map(({ personId }) => personId).filter((id) => id !== submitter.id)),
    });
  }

  private async sendTo(
    person: Person,
    work: UnitOfWork,
    { row, asked, event }: StoredRequest,
    action: OfficeAction,
    details: readonly MailBlock[],
  ): Promise<void> {
    if (!person.email || !person.active) return;
    const shown = action.endsWith('colleague') ? asked : (event ?? asked);
    const { subject, opening } = WORDING[action];
    const { officePhone } = this.office.settings;
    await this.outbox.add(work, {
      to: { address: person.email, name: fullName(person) },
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
