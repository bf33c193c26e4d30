import { groupBy, type ListedInterpreter, type ScheduledEvent } from '#core';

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
export function findClashes(events: readonly ScheduledEvent[]): Map<number, number[]> {
  const clashes = new Map<number, number[]>();
  for (const bookings of bookingsByInterpreter(events).values()) {
    for (const { interpreter, event } of bookings) {
      if (!bookings.some((other) => other.event.overlaps(event))) continue;
      clashes.set(event.id, [...(clashes.get(event.id) ?? []), interpreter.id]);
    }
  }
  return clashes;
}
