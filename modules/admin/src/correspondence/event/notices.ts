import { type Actor, changesBetween, Database, type Message, type UnitOfWork } from '#core';
import { injectable, Refusal } from '#mvc';
import { Assignments, Briefings, EventRecords, type StoredEvent } from '#scheduling';
import { describeMail } from '../recipients/addresses';
import { TEMPLATES } from '../wording/mail-templates';
import { type Kind, notifies, statusAfter } from './kinds';

export interface Letter extends Message {
  /** The interpreters whose address is in To. A copy tells nobody, since it may be meant only for their files. */
  readonly interpreterIds: readonly number[];
}

/** Records that people have been told of an event: in its history, their status and their briefing. */
@injectable()
export class Notices {
  constructor(
    private readonly database: Database,
    private readonly records: EventRecords,
    private readonly briefings: Briefings,
    private readonly assignments: Assignments,
  ) {}

  async recordMail(
    work: UnitOfWork,
    stored: StoredEvent,
    kind: Kind,
    letters: readonly Letter[],
    mailIds: readonly number[],
  ): Promise<void> {
    const eventId = stored.event.id;
    const changes = { ...changesBetween({}, describeMail(letters)) };
    for (const [index, { interpreterIds }] of letters.entries()) {
      for (const interpreterId of interpreterIds) {
        const member = stored.event.team.find(({ interpreter }) => interpreter.id === interpreterId);
        const telling = { mailId: mailIds[index], calledOff: kind === 'cancellation' };
        if (telling.calledOff || (member && notifies(kind)))
          await this.briefings.note(work, stored, interpreterId, telling);
        if (!member) continue;

        const status = statusAfter(kind, member.status, stored);
        Object.assign(changes, await this.assignments.noteStatus(work, stored.event, interpreterId, status));
      }
    }
    const action = `${TEMPLATES[kind].label.toLowerCase()} mailed`;
    await work.record({ subject: 'event', subjectId: eventId, action, changes });
  }

  /** By phone or in person. `version` is that of the event which the office had before it. */
  recordWordOfMouth(actor: Actor, eventId: number, interpreterId: number, version: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      const stored = await this.records.get(eventId);
      if (stored.row.version !== version)
        throw new Refusal(
          'This event has just changed again, so nothing was recorded. Look at it once more.',
        );
      const news = (await this.briefings.untold(stored)).find((each) => each.interpreterId === interpreterId);
      if (!news) return;

      await this.briefings.note(work, stored, interpreterId);
      const changes = changesBetween({}, { Interpreter: news.interpreter.name });
      await work.record({
        subject: 'event',
        subjectId: eventId,
        action: `${news.kind} given without mail`,
        changes,
      });
      if (stored.row.deletedAt) {
        await this.assignments.noteStatus(work, stored.event, interpreterId, 'assigned');
      } else if (news.kind !== 'cancellation') {
        if (stored.event.statusOf(interpreterId) === 'assigned')
          await this.assignments.setStatus(actor, eventId, interpreterId, 'notified');
      }
    });
  }
}
