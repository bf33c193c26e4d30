import { type Actor, Assignment, type AssignmentStatus, Catalog, Database, worksIn } from '#core';
import { HttpError, injectable } from '#mvc';
import { EventRecords, type StoredEvent } from '../events/event-records';
import { EventWarnings } from '../events/event-warnings';
import { EventWriter } from '../events/event-writer';
import { Briefings } from './briefings';
import { type Candidate, rankCandidates } from './candidates';

/** Puts interpreters on events, takes them off, and keeps track of who has confirmed. */
@injectable()
export class Assignments {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly records: EventRecords,
    private readonly warnings: EventWarnings,
    private readonly writer: EventWriter,
    private readonly briefings: Briefings,
  ) {}

  /** The active interpreters of the event's language, or of any. */
  async candidatesFor({ event, details }: StoredEvent, anyLanguage: boolean): Promise<Candidate[]> {
    const active = (await this.catalog.lists()).interpreters.offered();
    const interpreters = active.filter(
      (interpreter) => anyLanguage || worksIn(interpreter, event.language.id),
    );
    return rankCandidates(interpreters, event, await this.warnings.circumstancesOf(details));
  }

  assign(
    actor: Actor,
    eventId: number,
    interpreterId: number,
    accepted?: readonly string[],
  ): Promise<StoredEvent | undefined> {
    return this.writer.revise(actor, eventId, {
      action: 'assigned',
      change: ({ interpreterIds }) => ({ interpreterIds: [...new Set([...interpreterIds, interpreterId])] }),
      accepted,
    });
  }

  unassign(actor: Actor, eventId: number, interpreterId: number): Promise<StoredEvent | undefined> {
    return this.writer.revise(actor, eventId, {
      action: 'unassigned',
      change: ({ interpreterIds }) => ({
        interpreterIds: interpreterIds.filter((id) => id !== interpreterId),
      }),
    });
  }

  /**
   * `appointment` is the time and place that the interpreter was told. The event's version stays as it is: no form
   * holds a status, so none can overwrite one.
   */
  setStatus(
    actor: Actor,
    eventId: number,
    interpreterId: number,
    status: AssignmentStatus,
    appointment?: string,
  ): Promise<void> {
    return this.database.write(actor, async (work) => {
      const stored = await this.records.getUndeleted(eventId);
      const { event } = stored;
      const member = event.team.find(({ interpreter }) => interpreter.id === interpreterId);
      if (!member)
        throw new HttpError(
          409,
          'That interpreter is no longer assigned to this event, so nothing was changed.',
        );
      if (appointment && appointment !== event.appointment) {
        throw new HttpError(
          409,
          'This event has just been moved or cancelled, so it was not ticked. Check it with the interpreter again.',
        );
      }
      if (status !== 'assigned') await this.briefings.note(work, stored, interpreterId);
      if (member.status === status) return;

      await work.updateWhere(Assignment, { eventId, interpreterId }, { status });
      const changes = { [member.interpreter.name]: [member.status, status] as const };
      await work.record({ subject: 'event', subjectId: eventId, action: `marked as ${status}`, changes });
    });
  }
}
