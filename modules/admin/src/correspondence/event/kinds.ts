import type { AssignmentStatus, StoredEvent } from '#scheduling';

export const KINDS = ['inquiry', 'confirmation', 'update', 'cancellation', 'message'] as const;

export type Kind = (typeof KINDS)[number];

/** Nobody is asked to, or booked for, an event that will not take place. */
export function kindsFor({ row, event }: StoredEvent): readonly Kind[] {
  return row.deletedAt || event.cancellation ? ['cancellation', 'message'] : KINDS;
}

/** The kind that the office most likely wants, where no news is owed. */
export function likelyKind({ row, event }: StoredEvent): Kind {
  if (row.deletedAt || event.cancellation) return 'cancellation';
  if (event.team.some(({ status }) => status === 'assigned')) return 'confirmation';
  return event.unfilledSlots > 0 ? 'inquiry' : 'message';
}

export function notifies(kind: Kind): boolean {
  return kind === 'confirmation' || kind === 'update';
}

export function statusAfter(kind: Kind, status: AssignmentStatus, { event }: StoredEvent): AssignmentStatus {
  if (notifies(kind)) return status === 'confirmed' ? status : 'notified';
  // On a cancelled event a tick means that the cancellation was acknowledged. Elsewhere it no longer holds.
  return kind === 'cancellation' && !event.cancellation ? 'assigned' : status;
}
