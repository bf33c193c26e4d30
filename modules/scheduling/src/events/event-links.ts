import { classOf, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { formatDefendantName } from '../defendants/defendant-name';
import { DefendantNames } from '../defendants/defendant-names';
import { Assignment, EventDefendant } from './entities';
import type { EventDetails } from './event-details';
import type { ScheduledEvent } from './scheduled-event';

/** Writes an event's rows of defendants and assignments. */
@injectable()
export class EventLinks {
  constructor(private readonly names: DefendantNames) {}

  async saveDefendants(
    work: UnitOfWork,
    eventId: number,
    details: EventDetails,
    before?: ScheduledEvent,
  ): Promise<void> {
    const names = new Set(details.defendants.map(formatDefendantName));
    if (before?.defendants.length === names.size && before.defendants.every((name) => names.has(name)))
      return;

    const ids = new Set<number>();
    for (const name of details.defendants) ids.add(await this.names.idOf(work, name));
    await work.deleteWhere(EventDefendant, { eventId });
    await work.insertAll(
      EventDefendant,
      [...ids].map((defendantId, position) => ({ eventId, eventDate: details.date, defendantId, position })),
    );
  }

  /** Returns notes for the history. */
  async saveTeam(work: UnitOfWork, event: ScheduledEvent, before?: ScheduledEvent): Promise<string[]> {
    const notes = [];
    for (const { interpreter, status } of before?.team ?? []) {
      const assignment = { eventId: event.id, interpreterId: interpreter.id };
      if (!event.has(interpreter.id)) {
        await work.deleteWhere(Assignment, assignment);
        continue;
      }
      if (event.language.id !== before?.language.id) {
        await work.updateWhere(Assignment, assignment, {
          interpreterClass: classOf(interpreter, event.language.id),
        });
      }
      if (status !== 'assigned' && before && needsConfirmingAgain(before, event)) {
        await work.updateWhere(Assignment, assignment, { status: 'assigned' });
        notes.push(`${interpreter.name} is no longer ${status}, and must be told of this change.`);
      }
    }

    const newcomers = event.team.filter(({ interpreter }) => !before?.has(interpreter.id));
    await work.insertAll(
      Assignment,
      newcomers.map(({ interpreter }) => ({
        eventId: event.id,
        eventDate: event.date,
        interpreterId: interpreter.id,
        status: 'assigned' as const,
        interpreterClass: classOf(interpreter, event.language.id),
        assignedAt: work.now,
        assignedBy: work.actor.userId,
      })),
    );
    return notes;
  }
}

/** Correcting the length, type or language of an event that is over asks nothing of its interpreters. */
function needsConfirmingAgain(before: ScheduledEvent, after: ScheduledEvent): boolean {
  return before.isOver && after.isOver
    ? before.appointment !== after.appointment
    : before.terms !== after.terms;
}
