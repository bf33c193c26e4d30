import type { UnitOfWork } from '#core';
import { defineEvent } from '#mvc';
import type { StoredEvent } from './event-records';

export interface EventChange {
  /** A listener's own writes join it, and an error that it throws undoes the change. */
  readonly work: UnitOfWork;
  /** Missing for a new event. */
  readonly before: StoredEvent | undefined;
  readonly after: StoredEvent;
}

/** Fires inside the transaction whenever an event is added, edited, staffed, cancelled, deleted or restored. */
export const eventChanged = defineEvent<EventChange>('event.changed');
