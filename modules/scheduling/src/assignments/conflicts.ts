import { groupBy, type ListedInterpreter } from '#core';
import type { ScheduledEvent } from '../events/scheduled-event';

export interface Booking {
  readonly interpreter: ListedInterpreter;
  readonly event: ScheduledEvent;
}

export function bookingsByInterpreter(events: readonly ScheduledEvent[]): Map<ListedInterpreter, Booking[]> {
  const bookings: Booking[] = [];
  for (const event of events.filter(({ cancellation }) => !cancellation))
    for (const { interpreter } of event.team) bookings.push({ interpreter, event });
  return groupBy(bookings, ({ interpreter }) => interpreter);
}

/** By event id, the ids of its interpreters who are due somewhere else at the same time. */
export function findConflicts(events: readonly ScheduledEvent[]): Map<number, number[]> {
  const conflicts = new Map<number, number[]>();
  for (const bookings of bookingsByInterpreter(events).values()) {
    for (const { interpreter, event } of bookings) {
      if (!bookings.some((other) => other.event.overlaps(event))) continue;
      conflicts.set(event.id, [...(conflicts.get(event.id) ?? []), interpreter.id]);
    }
  }
  return conflicts;
}
