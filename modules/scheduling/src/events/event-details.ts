import { isDeepStrictEqual } from 'node:util';
import type { Lists } from '#core';
import { type DefendantName, formatDefendantName } from '../defendants/defendant-name';
import { BLANKS, type EventValues, type OptionalName, valuesIn } from './event-values';
import { ScheduledEvent } from './scheduled-event';
import { usualValuesAfter } from './usual-values';

/** All that a person says about an event. */
export type EventDetails = EventValues & {
  readonly defendants: readonly DefendantName[];
  readonly interpreterIds: readonly number[];
};

export const NOT_CANCELLED = { cancellationReasonId: null, cancellationDate: null, cancellationTime: null };
export type Cancellation = Pick<EventDetails, keyof typeof NOT_CANCELLED>;

/** What is left out is blank. */
export type NewEvent = Omit<EventDetails, OptionalName> & Partial<EventDetails>;

export function withBlanks(event: NewEvent): EventDetails {
  return { ...BLANKS, ...event };
}

/** The order of defendants and interpreters makes no difference. */
export function differingDetails(a: EventDetails, b: EventDetails): (keyof EventDetails)[] {
  const comparable = (details: EventDetails): Record<keyof EventDetails, unknown> => ({
    ...valuesIn(details),
    defendants: new Set(details.defendants.map(formatDefendantName)),
    interpreterIds: new Set(details.interpreterIds),
  });
  const [first, second] = [comparable(a), comparable(b)];
  return (Object.keys(first) as (keyof EventDetails)[]).filter(
    (name) => !isDeepStrictEqual(first[name], second[name]),
  );
}

/** The event as it would stand on the schedule, as a new one or in place of `before`. A new one has the id 0. */
export function asScheduled(
  details: EventDetails,
  lists: Lists,
  before: ScheduledEvent | number = 0,
): ScheduledEvent {
  const team = details.interpreterIds.map((each) => ({
    interpreter: lists.interpreters.get(each),
    status: 'assigned' as const,
  }));
  const rest =
    typeof before === 'number'
      ? { id: before }
      : { id: before.id, ...usualValuesAfter(before, details, lists) };
  return new ScheduledEvent(
    { ...valuesIn(details), ...rest },
    details.defendants.map(formatDefendantName),
    team,
    lists,
  );
}
