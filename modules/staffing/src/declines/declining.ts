import { Database, Links, type ListedInterpreter, type UnitOfWork } from '#core';
import { injectable, Refusal } from '#mvc';
import { Assignments, Briefings, type ScheduledEvent } from '#scheduling';
import { Letters } from '../engagements/letters';
import { areDays, blocksOf, type Days, summaryOf } from '../engagements/particulars';
import { isSameTrial, seenAmong } from '../engagements/terms';
import { CHANGED_MEANWHILE, hasConfirmed, OwnAssignments } from '../personal-page/own-assignments';
import type { Visit } from '../personal-page/visits';
import { Decline } from './decline';

/** Takes an interpreter off at once, so that the schedule shows the place as open whether or not anyone reads the alert. */
@injectable()
export class Declining {
  constructor(
    private readonly database: Database,
    private readonly own: OwnAssignments,
    private readonly assignments: Assignments,
    private readonly briefings: Briefings,
    private readonly letters: Letters,
    private readonly links: Links,
  ) {}

  /** That assignment and their other days of its trial, as far as they can still be declined. */
  async choicesFor(interpreter: ListedInterpreter, eventId: number): Promise<ScheduledEvent[]> {
    const coming = await this.own.coming(interpreter);
    const open = coming.filter((event) => event.isOn && !event.hasBegun);
    const chosen = open.find(({ id }) => id === eventId);
    return chosen ? open.filter((event) => event === chosen || isSameTrial(event, chosen)) : [];
  }

  decline(
    { actor, interpreter }: Visit,
    eventId: number,
    formVersions: readonly string[],
    reason: string,
  ): Promise<void> {
    return this.database.write(actor, async (work) => {
      const days = seenAmong(await this.choicesFor(interpreter, eventId), formVersions) ?? [];
      if (!areDays(days)) throw new Refusal(CHANGED_MEANWHILE);
      await this.alertOffice(work, interpreter, days, reason);
      for (const day of days) await this.release(work, interpreter, day, reason);
      await this.letters.aboutAssignment(work, interpreter, {
        kind: 'cancellation',
        days,
        subject: `You have declined: ${summaryOf(days)}`,
        body: [
          'Thank you for telling us. You are no longer assigned to this. If you did not mean to decline it, please call us at once.',
          ...blocksOf(days),
        ],
      });
    });
  }

  private async alertOffice(
    work: UnitOfWork,
    interpreter: ListedInterpreter,
    days: Days,
    reason: string,
  ): Promise<void> {
    const [{ id }] = days;
    const hadConfirmed = days.some((day) => hasConfirmed(day, interpreter));
    await this.letters.toOffice(work, await this.assignments.assignerOf(id, interpreter.id), {
      subject: `${hadConfirmed ? 'Declined after confirming' : 'Declined'}: ${interpreter.name}, ${summaryOf(days)}`,
      body: [
        `${interpreter.name} ${hadConfirmed ? 'had confirmed, but can no longer come' : 'has declined'}, and has been taken off the schedule for this.`,
        ...blocksOf(days, { 'Their message': reason }),
        { link: { label: 'Find another interpreter', url: this.links.to('events.show', { id }) } },
      ],
      topic: `event:${id}`,
    });
  }

  private async release(
    work: UnitOfWork,
    interpreter: ListedInterpreter,
    day: ScheduledEvent,
    reason: string,
  ): Promise<void> {
    const hadConfirmed = hasConfirmed(day, interpreter);
    const action = hadConfirmed ? 'declined after confirming' : 'declined';
    const stored = await this.assignments.unassign(work.actor, day.id, interpreter.id, action);
    // They know that they are off, so the office must not be asked to tell them.
    if (stored) await this.briefings.note(work, stored, interpreter.id);
    await work.insert(Decline, {
      eventId: day.id,
      interpreterId: interpreter.id,
      terms: day.terms,
      hadConfirmed,
      reason,
      declinedAt: work.now,
      alerts: true,
    });
  }
}
