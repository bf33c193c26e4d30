import { In, MoreThanOrEqual } from 'typeorm';
import { CourtClock, Database, type ListedInterpreter } from '#core';
import { injectable, Refusal } from '#mvc';
import { Assignments, Schedule, type ScheduledEvent } from '#scheduling';
import type { Appointment } from '../calendars/appointment';
import { CalendarEntry } from '../calendars/entities';
import { Decline } from '../declines/decline';
import { seenAmong } from '../engagements/terms';
import type { Visit } from './visits';

export const CHANGED_MEANWHILE =
  'The office changed this after you opened the page, so your answer was not saved. Please look at it again.';

export function hasConfirmed(event: ScheduledEvent, { id }: ListedInterpreter): boolean {
  return event.statusOf(id) === 'confirmed';
}

@injectable()
export class OwnAssignments {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly assignments: Assignments,
    private readonly clock: CourtClock,
  ) {}

  /** From today on, cancelled and deleted ones included. */
  coming({ id }: ListedInterpreter): Promise<ScheduledEvent[]> {
    return this.schedule.find({ from: this.clock.today(), interpreterIds: [id], states: 'all' });
  }

  /** Coming work that the office has taken them off, as it stood then. */
  async withdrawn({ id: interpreterId }: ListedInterpreter): Promise<(Appointment & { id: number })[]> {
    const { reader } = this.database;
    const entries = await reader.findBy(CalendarEntry, {
      interpreterId,
      releasedDate: MoreThanOrEqual(this.clock.today()),
    });
    const declines = await reader.findBy(Decline, {
      interpreterId,
      eventId: In(entries.map(({ eventId }) => eventId)),
    });
    return entries.flatMap(({ eventId, released }) =>
      released && !declines.some((decline) => decline.eventId === eventId)
        ? { ...released, id: eventId }
        : [],
    );
  }

  /** All of them or none. */
  confirm({ actor, interpreter }: Visit, formVersions: readonly string[]): Promise<void> {
    return this.database.write(actor, async () => {
      const seen = seenAmong(
        (await this.coming(interpreter)).filter(({ isDeleted }) => !isDeleted),
        formVersions,
      );
      if (!seen) throw new Refusal(CHANGED_MEANWHILE);
      for (const { id } of seen) await this.assignments.setStatus(actor, id, interpreter.id, 'confirmed');
    });
  }
}
