import { Assignment, type AssignmentStatus, Database, type MailTurn } from '#core';
import { injectable } from '#mvc';
import { Briefing } from '../../assignments/briefing';
import { Briefings } from '../../assignments/briefings';
import { isUpToDate } from '../../assignments/news';
import { EventRecords } from '../../events/event-records';

/** Keeps "notified" true: it ends when the mail that told somebody fails, and returns when that mail is sent again. */
@injectable()
export class MailFollower {
  constructor(
    private readonly database: Database,
    private readonly records: EventRecords,
    private readonly briefings: Briefings,
  ) {}

  afterFailure(turn: MailTurn): Promise<void> {
    return this.move(turn, 'notified', 'assigned', 'mail not delivered');
  }

  afterResending(turn: MailTurn): Promise<void> {
    return this.move(turn, 'assigned', 'notified', 'mail sent again');
  }

  private async move(
    { work, mailId, topic }: MailTurn,
    from: AssignmentStatus,
    to: AssignmentStatus,
    action: string,
  ): Promise<void> {
    if (!topic.startsWith('event:')) return;
    for (const { eventId, interpreterId } of await this.database.reader.findBy(Briefing, { mailId })) {
      const { event } = await this.records.get(eventId);
      const member = event.team.find(({ interpreter }) => interpreter.id === interpreterId);
      const latest = (await this.briefings.of(eventId)).find((each) => each.interpreterId === interpreterId);
      if (member?.status !== from || isUpToDate(latest?.knowledge, event) !== (to === 'notified')) continue;
      await work.updateWhere(Assignment, { eventId, interpreterId: member.interpreter.id }, { status: to });
      await work.record({
        subject: 'event',
        subjectId: eventId,
        action,
        changes: { [member.interpreter.name]: [from, to] },
      });
    }
  }
}
