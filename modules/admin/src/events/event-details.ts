import { isDeepStrictEqual } from 'node:util';
import { type CourtEvent, type DefendantName, formatDefendantName, type Lists, ScheduledEvent } from '#core';

type Bookkeeping = 'id' | 'version' | `${'created' | 'updated' | 'deleted'}${'At' | 'By'}`;

/** All that a person says about an event. */
export type EventDetails = Omit<CourtEvent, Bookkeeping> & {
  readonly defendants: readonly DefendantName[];
  readonly interpreterIds: readonly number[];
};

/** The order of defendants and interpreters makes no difference. */
export function isSameEvent(a: EventDetails, b: EventDetails): boolean {
  const comparable = ({ defendants, interpreterIds, ...columns }: EventDetails): object => ({
    ...columns,
    defendants: new Set(defendants.map(formatDefendantName)),
    interpreterIds: new Set(interpreterIds),
  });
  return isDeepStrictEqual(comparable(a), comparable(b));
}

/** The event as it would stand on the schedule. One that isn't saved yet has the id 0. */
export function asScheduled(details: EventDetails, lists: Lists, id = 0): ScheduledEvent {
  const team = details.interpreterIds.map((each) => ({
    interpreter: lists.interpreters.get(each),
    status: 'assigned' as const,
  }));
  return new ScheduledEvent({ ...details, id }, details.defendants.map(formatDefendantName), team, lists);
}
