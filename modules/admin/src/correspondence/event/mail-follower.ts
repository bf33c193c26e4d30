import type { MailTurn } from '#core';
import { injectable, Refusal } from '#mvc';
import {
  Assignments,
  type AssignmentStatus,
  Briefings,
  EventRecords,
  isBooked,
  isUpToDate,
} from '#scheduling';

/** Keeps "notified" true: it ends when the mail that told somebody fails, and returns when that mail is sent again. */
@injectable()
export class MailFollower {
  constructor(
    private readonly assignments: Assignments,
    private readonly records: EventRecords,
    private readonly briefings: Briefings,
  ) {}

  afterFailure(turn: MailTurn): Promise<void> {
    return this.move(turn, 'notified', 'assigned', 'mail not delivered');
  }

  async afterResending(turn: MailTurn & { writtenAt: Date }): Promise<void> {
    if (turn.topic.startsWith('event:') && (await this.isOutOfDate(turn)))
      throw new Refusal(
        'The event has changed since this was written, so it was not sent again. Write a new one from the event’s page.',
      );
    await this.move(turn, 'assigned', 'notified', 'mail sent again');
  }

  /** What an interpreter was told is on record. Any other email is judged by when the event was called off. */
  private async isOutOfDate({ mailId, topic, writtenAt }: MailTurn & { writtenAt: Date }): Promise<boolean> {
    const briefings = await this.briefings.givenBy(mailId);
    for (const { eventId, interpreterId, knowledge } of briefings) {
      const { event } = await this.records.get(eventId);
      const isDue = isBooked(event, interpreterId ?? 0);
      if (knowledge.booked ? !isDue || !isUpToDate(knowledge, event) : isDue) return true;
    }
    const { event, row } = await this.records.get(Number(topic.slice('event:'.length)));
    return briefings.length === 0 && !event.isOn && (row.deletedAt ?? row.updatedAt ?? writtenAt) > writtenAt;
  }

  private async move(
    { work, mailId, topic }: MailTurn,
    from: AssignmentStatus,
    to: AssignmentStatus,
    action: string,
  ): Promise<void> {
    if (!topic.startsWith('event:')) return;
    for (const { eventId, interpreterId } of await this.briefings.givenBy(mailId)) {
      const { event } = await this.records.get(eventId);
      const member = event.team.find(({ interpreter }) => interpreter.id === interpreterId);
      const latest = (await this.briefings.of(eventId)).find((each) => each.interpreterId === interpreterId);
      if (member?.status !== from || isUpToDate(latest?.knowledge, event) !== (to === 'notified')) continue;
      await this.assignments.noteStatus(work, event, member.interpreter.id, to, action);
    }
  }
}
