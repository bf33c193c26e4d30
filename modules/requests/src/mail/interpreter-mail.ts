import { In } from 'typeorm';
import { Enclosures, Notices } from '#admin';
import { changesBetween, Database, fullName, type Message, Outbox, Person, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { EventRecords, type ScheduledEvent } from '#scheduling';
import { factsOf, summaryOf } from '../records/describe';

const WORDING = {
  cancelled: {
    like: 'cancellation',
    subject: 'Cancelled',
    opening: 'This assignment has been cancelled, and you are no longer needed for it.',
  },
  released: {
    like: 'cancellation',
    subject: 'Rescheduled, and you are released',
    opening:
      'This assignment has been changed, and you have been taken off it. The office will contact you if it needs you for the new arrangement.',
  },
  changed: {
    like: 'update',
    subject: 'Changed',
    opening: 'This assignment has been changed. You are still assigned to it.',
  },
  'change requested': {
    like: 'message',
    subject: 'Change requested',
    opening: 'A change to this assignment has been requested. The office will contact you about it.',
  },
} as const;

export interface News {
  readonly kind: keyof typeof WORDING;
  readonly was: ScheduledEvent;
  readonly now: ScheduledEvent;
}

/** Tells an interpreter what a submitter has done. The subject names the assignment as they knew it. */
@injectable()
export class InterpreterMail {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly events: EventRecords,
    private readonly enclosures: Enclosures,
    private readonly notices: Notices,
  ) {}

  teamOf({ team }: ScheduledEvent): Promise<Person[]> {
    const where = { id: In(team.map(({ interpreter }) => interpreter.id)) };
    return this.database.reader.find(Person, { where, order: { nameKey: 'ASC' } });
  }

  async send(work: UnitOfWork, person: Person, { kind, was, now }: News): Promise<void> {
    const { subject, opening } = WORDING[kind];
    const changes = changesBetween(factsOf(was), factsOf(now));
    const message: Message = {
      to: { address: person.email, name: fullName(person) },
      cc: [this.outbox.officeRecipient ?? []].flat(),
      subject: `${subject}: ${summaryOf(was)}`,
      body: [
        opening,
        { facts: factsOf(kind === 'changed' ? now : was) },
        ...(kind === 'cancelled' ? [] : ['What is different:', { changes }]),
        'Please reply to say that you have seen this.',
      ],
      topic: `event:${was.id}`,
    };
    const stored = await this.events.get(was.id);
    const like = WORDING[kind].like;
    const mailId = await this.outbox.add(
      work,
      await this.enclosures.addTo(work, message, person.id, { kind: like, stored }),
    );
    // Recorded as the office's own mails are, so that it isn't asked to tell them again.
    if (kind === 'change requested') return;
    const letter = { ...message, interpreterIds: [person.id] };
    await this.notices.recordMail(work, stored, like, [letter], [mailId]);
  }
}
