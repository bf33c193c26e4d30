import {
  Assignment,
  changesBetween,
  counted,
  type Judge,
  NOT_DELETED,
  type UnitOfWork,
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

/** A confirmation holds only for the place that the interpreter was told. */
export async function unconfirmMovedEvents(work: UnitOfWork, move: Move): Promise<void> {
  const placeOf = (id: number | null | undefined): { Place: string } => ({
    Place: move.lists.places.find(id)?.fullName ?? '',
  });
  for (const { id } of await movedEvents(move)) {
    await work.updateWhere(Assignment, { eventId: id }, { status: 'assigned' });
    await work.record({
      subject: 'event',
      subjectId: id,
      action: 'moved with the judge’s default location',
      changes: changesBetween(
        placeOf(move.before?.details.defaultLocationId),
        placeOf(move.details.defaultLocationId),
      ),
    });
  }
}

async function movedEvents({ before, changes, database, today }: Move): Promise<{ id: number }[]> {
  if (!before || !changes('defaultLocationId')) return [];
  return database.select(
    `SELECT e.id FROM events e JOIN event_types t ON t.id = e.event_type_id
     WHERE e.date >= ? AND e.judge_id = ? AND e.location_id IS NULL AND t.category = 'in'
       AND e.cancellation_reason_id IS NULL AND ${NOT_DELETED}`,
    [today, before.id],
  );
}
