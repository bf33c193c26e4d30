import { formatMinutes, minutesBetween, type Moment } from '#core';
import type { ScheduledEvent } from '../events/scheduled-event';
import type { Briefing, Knowledge } from './briefing';

/** What an interpreter has yet to be told. */
export interface News {
  readonly interpreterId: number;
  readonly kind: 'confirmation' | 'update' | 'cancellation';
}

/** Any closer to the start, and a mail would come too late. */
const LEAST_NOTICE_MINUTES = 10;

export function isBooked(event: ScheduledEvent, interpreterId: number): boolean {
  return event.isOn && event.has(interpreterId);
}

export function newsOwed(
  event: ScheduledEvent,
  briefings: readonly Briefing[],
  now: Moment,
  undelivered: readonly Briefing[],
): News[] {
  const known = new Map(briefings.map(({ interpreterId, knowledge }) => [interpreterId, knowledge]));
  const ids = new Set([...event.team.map(({ interpreter }) => interpreter.id), ...known.keys()]);

  const missed = new Set(undelivered.map(({ interpreterId }) => interpreterId));
  const isOwed = (id: number, booked: boolean): boolean => {
    const knowledge = known.get(id);
    if (knowledge) {
      const differs = knowledge.booked !== booked || (booked && hasChanged(knowledge, event));
      return differs && (isAhead(event, now) || isAhead(knowledge, now));
    }
    // Somebody who was booked by phone and never ticked would still come to an event that is off.
    const status = event.statusOf(id);
    const isUnaware = booked ? status !== 'confirmed' && missed.has(id) : status === 'assigned';
    return isUnaware && isAhead(event, now);
  };

  return [...ids]
    .filter((id) => id !== null)
    .flatMap((interpreterId): News[] => {
      const booked = isBooked(event, interpreterId);
      return isOwed(interpreterId, booked)
        ? [
            {
              interpreterId,
              kind: !booked ? 'cancellation' : known.has(interpreterId) ? 'update' : 'confirmation',
            },
          ]
        : [];
    });
}

/** Whether they expect to come, on the terms that the event now has. */
export function isUpToDate(knowledge: Knowledge | undefined, event: ScheduledEvent): boolean {
  return knowledge !== undefined && knowledge.booked && !hasChanged(knowledge, event);
}

function hasChanged(
  { terms, date, time, placeId, typeId, facts }: Knowledge,
  event: ScheduledEvent,
): boolean {
  if (terms) return terms !== event.terms;
  return (
    date !== event.date ||
    time !== event.time ||
    placeId !== (event.place?.id ?? null) ||
    typeId !== event.type.id ||
    facts['Expected length'] !== formatMinutes(event.expectedMinutes)
  );
}

function isAhead({ date, time }: Pick<Knowledge, 'date' | 'time'>, now: Moment): boolean {
  return time ? minutesBetween(now, { date, time }) >= LEAST_NOTICE_MINUTES : date >= now.date;
}
