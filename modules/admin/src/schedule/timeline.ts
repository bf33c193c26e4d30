import { compareNames, type ListedInterpreter } from '#core';
import { bookingsByInterpreter, type ScheduledEvent } from '#scheduling';

export interface Timeline {
  /** Whole hours, in minutes after midnight. */
  readonly start: number;
  readonly end: number;
  readonly rows: readonly TimelineRow[];
}

export interface TimelineRow {
  /** Missing on the row of events that lack interpreters. */
  readonly interpreter: ListedInterpreter | undefined;
  /** Events that overlap lie in different lanes. */
  readonly lanes: readonly (readonly ScheduledEvent[])[];
  readonly untimed: readonly ScheduledEvent[];
}

const [USUAL_START, USUAL_END, MIDNIGHT] = [9 * 60, 17 * 60, 24 * 60];

/** Who is where. `events` are one day's, in order of time. */
export function timelineOf(events: readonly ScheduledEvent[]): Timeline {
  const spans = events.flatMap(({ span, cancellation }) => (span && !cancellation ? span : []));
  const open = events.filter(({ unfilledSlots }) => unfilledSlots > 0);
  const working = [...bookingsByInterpreter(events)]
    .sort(([a], [b]) => Number(b.isStaff) - Number(a.isStaff) || compareNames(a.listName, b.listName))
    .map(([interpreter, bookings]) =>
      rowOf(
        interpreter,
        bookings.map(({ event }) => event),
      ),
    );
  return {
    start: Math.floor(Math.min(USUAL_START, ...spans.map(({ start }) => start)) / 60) * 60,
    end: Math.min(MIDNIGHT, Math.ceil(Math.max(USUAL_END, ...spans.map(({ end }) => end)) / 60) * 60),
    rows: open.length > 0 ? [rowOf(undefined, open), ...working] : working,
  };
}

function rowOf(interpreter: ListedInterpreter | undefined, events: readonly ScheduledEvent[]): TimelineRow {
  const lanes: ScheduledEvent[][] = [];
  for (const event of events.filter(({ span }) => span)) {
    const lane = lanes.find((taken) => !taken.some((other) => other.overlaps(event)));
    if (lane) lane.push(event);
    else lanes.push([event]);
  }
  return { interpreter, lanes, untimed: events.filter(({ span }) => !span) };
}
