import type { IsoDate } from '#core';
import type { ScheduledEvent } from '#scheduling';
import type { InterpreterRequest } from './entities';

export interface Status {
  readonly label: string;
  readonly tone: 'warning' | 'success' | 'danger' | 'plain';
  /** Whether an interpreter is still expected. */
  readonly isLive: boolean;
}

export const STATUS = {
  pending: { label: 'Pending', tone: 'warning', isLive: true },
  scheduled: { label: 'Scheduled', tone: 'success', isLive: true },
  completed: { label: 'Completed', tone: 'plain', isLive: false },
  missed: { label: 'Never scheduled', tone: 'danger', isLive: false },
  declined: { label: 'Declined', tone: 'danger', isLive: false },
  cancelled: { label: 'Cancelled', tone: 'danger', isLive: false },
  calledOff: { label: 'Cancelled by the office', tone: 'danger', isLive: false },
  deleted: { label: 'Deleted from the schedule', tone: 'danger', isLive: false },
} as const satisfies Record<string, Status>;

/** Once a request is on the schedule its event decides. `event` is missing where that has been deleted. */
export function statusOf(
  { state, date }: InterpreterRequest,
  event: ScheduledEvent | undefined,
  today: IsoDate,
): Status {
  if (state === 'pending') return date < today ? STATUS.missed : STATUS.pending;
  if (state !== 'scheduled') return STATUS[state];
  if (!event) return STATUS.deleted;
  if (event.cancellation) return STATUS.calledOff;
  // Court runs late, so until its day is over only a recorded end shows that it has been held.
  const isCompleted = event.date < today || (event.hasBegun && event.endTime !== null);
  return isCompleted && (date <= event.date || date < today) ? STATUS.completed : STATUS.scheduled;
}
