import { type Actor, Catalog, type Changes, Database, type UnitOfWork, worksIn } from '#core';
import { injectable, Refusal } from '#mvc';
import { Assignment, type AssignmentStatus } from '../events/entities';
import { EventRecords, type StoredEvent } from '../events/event-records';
import { EventWarnings } from '../events/event-warnings';
import { type EventIds, EventWriter, forEachEvent, type Revision } from '../events/event-writer';
import type { ScheduledEvent } from '../events/scheduled-event';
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

  /** Returns the first event that it changed, as `unassign` does. */
  async assign(
    actor: Actor,
    ids: EventIds,
    interpreterId: number,
    accepted?: readonly string[],
    action = 'assigned',
  ): Promise<StoredEvent | undefined> {
    const change: Revision['change'] = ({ interpreterIds }) => ({
      interpreterIds: [...new Set([...interpreterIds, interpreterId])],
    });
    return (await this.writer.change(actor, ids, { action, change, accepted }))[0];
  }

  async unassign(
    actor: Actor,
    ids: EventIds,
    interpreterId: number,
    action = 'unassigned',
  ): Promise<StoredEvent | undefined> {
    const change: Revision['change'] = ({ interpreterIds }) => ({
      interpreterIds: interpreterIds.filter((id) => id !== interpreterId),
    });
    return (await this.writer.change(actor, ids, { action, change, unattended: true }))[0];
  }

  /** `seen` is the event's `terms`, or its `appointment`, as the interpreter was told them. */
  async setStatus(
    actor: Actor,
    ids: EventIds,
    interpreterId: number,
    status: AssignmentStatus,
    seen?: string,
  ): Promise<void> {
    await this.database.write(actor, (work) =>
      forEachEvent(ids, async (id) => {
        const stored = await this.records.getUndeleted(id);
        const { event } = stored;
        if (!event.has(interpreterId))
          throw new Refusal('That interpreter is no longer assigned to this event, so nothing was changed.');
        if (seen && seen !== event.terms && seen !== event.appointment)
          throw new Refusal(
            'This event has just been changed, so it was not marked as confirmed. Check it with the interpreter again.',
          );
        if (status !== 'assigned') await this.briefings.note(work, stored, interpreterId);
        await this.noteStatus(work, event, interpreterId, status, `marked as ${status}`);
      }),
    );
  }

  /**
   * Returns what it changed, and with an `action` also writes that into the history. The event's version stays as it
   * is: no form holds a status, so none can overwrite one.
   */
  async noteStatus(
    work: UnitOfWork,
    event: ScheduledEvent,
    interpreterId: number,
    status: AssignmentStatus,
    action?: string,
  ): Promise<Changes> {
    const member = event.team.find(({ interpreter }) => interpreter.id === interpreterId);
    if (!member || member.status === status) return {};
    await work.updateWhere(Assignment, { eventId: event.id, interpreterId }, { status });
    const changes = { [member.interpreter.name]: [member.status, status] as const };
    if (action) await work.record({ subject: 'event', subjectId: event.id, action, changes });
    return changes;
  }

  /** The user who put them on the event. */
  async assignerOf(eventId: number, interpreterId: number): Promise<number | null> {
    return (await this.database.reader.findOneBy(Assignment, { eventId, interpreterId }))?.assignedBy ?? null;
  }
}
