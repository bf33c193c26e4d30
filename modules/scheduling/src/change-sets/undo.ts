import { type Actor, Database, type UnitOfWork } from '#core';
import { injectable, Refusal } from '#mvc';
import { Assignments } from '../assignments/assignments';
import { Briefings } from '../assignments/briefings';
import { isUpToDate } from '../assignments/news';
import { differingDetails, type EventDetails } from '../events/event-details';
import { EventRecords } from '../events/event-records';
import { EventTrash } from '../events/event-trash';
import { EventWriter, forEachEvent } from '../events/event-writer';
import { ChangeSets } from './change-sets';
import { ChangeSet, type ChangeSetStep, type EventSnapshot } from './entities';

/** Replays a change set backwards, through the same verbs, so that history, requests and calendars all follow. */
@injectable()
export class Undo {
  constructor(
    private readonly database: Database,
    private readonly changeSets: ChangeSets,
    private readonly records: EventRecords,
    private readonly writer: EventWriter,
    private readonly trash: EventTrash,
    private readonly assignments: Assignments,
    private readonly briefings: Briefings,
  ) {}

  /** Returns false if it had been undone already. What others have changed since stays as it is. */
  changeSet(actor: Actor, id: number, accepted: readonly string[]): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      const steps = await this.changeSets.stepsOf(id);
      if (!(await work.updateWhere(ChangeSet, { id, isUndone: false }, { isUndone: true }))) return false;
      await forEachEvent(
        steps.map(({ eventId }) => eventId),
        async (eventId) => {
          for (const step of steps.filter((each) => each.eventId === eventId))
            await this.revert(work, step, accepted);
        },
      );
      return true;
    });
  }

  private async revert(
    work: UnitOfWork,
    { eventId, was, became }: ChangeSetStep,
    accepted: readonly string[],
  ): Promise<void> {
    const { actor } = work;
    if (was.isDeleted) return this.trash.delete(actor, eventId);
    if (became.isDeleted) await this.trash.restore(actor, eventId, accepted);
    const change = (current: EventDetails): EventDetails => reverted(current, was.details, became.details);
    await this.writer.revise(actor, eventId, { action: 'change undone', change, accepted });
    await this.restoreStatuses(work, eventId, was);
  }

  /** Somebody who has been told of the change meanwhile no longer expects to come. */
  private async restoreStatuses(work: UnitOfWork, eventId: number, was: EventSnapshot): Promise<void> {
    const { event } = await this.records.get(eventId);
    if (event.terms !== was.terms) return;
    for (const { interpreterId, knowledge } of await this.briefings.of(eventId)) {
      const status =
        interpreterId && event.statusOf(interpreterId) === 'assigned' && was.statuses[interpreterId];
      if (status && isUpToDate(knowledge, event))
        await this.assignments.noteStatus(work, event, interpreterId, status, 'confirmation restored');
    }
  }
}

/** The team is put back person by person, since another desk may have added to it. */
function reverted(
  current: EventDetails,
  was: Partial<EventDetails>,
  became: Partial<EventDetails>,
): EventDetails {
  const { interpreterIds: former = [], ...earlier } = was;
  const { interpreterIds: latter = [], ...later } = became;
  const differsFrom = (values: Partial<EventDetails>): boolean =>
    differingDetails(current, { ...current, ...values }).length > 0;
  if (differsFrom(later) && differsFrom(earlier))
    throw new Refusal('The event has been changed again since, so nothing was undone. Edit it instead.');
  const staying = current.interpreterIds.filter((id) => former.includes(id) || !latter.includes(id));
  const returning = former.filter((id) => !latter.includes(id));
  return { ...current, ...earlier, interpreterIds: [...new Set([...staying, ...returning])] };
}
