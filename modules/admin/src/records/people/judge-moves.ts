import {
  Assignment,
  changesBetween,
  counted,
  CourtEvent,
  type Judge,
  NOT_DELETED,
  type UnitOfWork,
  type Versioned,
  type Warning,
} from '#core';
import { type Change, warningsOf } from '../record-kind';

type Move = Change<Pick<Judge, 'defaultLocationId'>>;

export async function movedEventsWarnings(move: Move): Promise<Warning[]> {
  const { length } = await movedEvents(move);
  return warningsOf(
    length > 0 &&
      `This moves ${counted(length, 'coming event')} with no place of ${length === 1 ? 'its' : 'their'} own. ` +
        'No mail is sent, and the interpreters will have to confirm again.',
  );
}

/** A confirmation holds only for the place that the interpreter was told. The new version tells their calendar. */
export async function unconfirmMovedEvents(work: UnitOfWork, move: Move): Promise<void> {
  const placeOf = (id: number | null | undefined): { Place: string } => ({
    Place: move.lists.places.find(id)?.fullName ?? '',
  });
  for (const event of await movedEvents(move)) {
    const version = await work.update(CourtEvent, event, {
      updatedAt: work.now,
      updatedBy: work.actor.userId,
    });
    await work.updateWhere(Assignment, { eventId: event.id }, { status: 'assigned' });
    await work.record({
      subject: 'event',
      subjectId: event.id,
      subjectVersion: version,
      action: 'moved with the judge’s default location',
      changes: changesBetween(
        placeOf(move.before?.details.defaultLocationId),
        placeOf(move.details.defaultLocationId),
      ),
    });
  }
}

async function movedEvents({ before, changes, database, today }: Move): Promise<Versioned[]> {
  if (!before || !changes('defaultLocationId')) return [];
  return database.select(
    `SELECT e.id, e.version FROM events e JOIN event_types t ON t.id = e.event_type_id
     WHERE e.date >= ? AND e.judge_id = ? AND e.location_id IS NULL AND t.category = 'in'
       AND e.cancellation_reason_id IS NULL AND ${NOT_DELETED}`,
    [today, before.id],
  );
}
