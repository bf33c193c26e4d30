import type { CourtClock, EventType, Lists } from '#core';
import type { CourtEvent } from './entities';
import type { EventValues } from './event-values';

/** What an event takes from its judge and its type. It keeps a copy, so that editing either leaves it as it is. */
export type UsualValues = Pick<CourtEvent, 'usualLocationId' | 'usualMinutes' | 'usualTeamSize'>;

type Source = Pick<EventValues, 'judgeId' | 'eventTypeId' | 'locationId'>;

export function usualValuesOf({ judgeId, eventTypeId, locationId }: Source, lists: Lists): UsualValues {
  const type = lists.eventTypes.get(eventTypeId);
  const isInUsualRoom = type.category === 'in' && locationId === null;
  return {
    usualLocationId: isInUsualRoom ? lists.judges.get(judgeId).defaultLocationId : null,
    usualMinutes: type.usualMinutes,
    usualTeamSize: type.teamSize,
  };
}

/** The copy is taken anew where its source is exchanged. A hearing that is still to come also follows its judge. */
export function usualValuesAfter(
  before: { readonly row: Source; readonly usual: UsualValues; readonly type: EventType },
  values: Source & Pick<EventValues, 'date' | 'time'>,
  lists: Lists,
): UsualValues {
  const isSame = (...names: (keyof Source)[]): boolean =>
    names.every((name) => values[name] === before.row[name]);
  const followsJudge = before.type.category === 'in' && !hasBegun(values, lists.clock);
  const fresh = usualValuesOf(values, lists);
  const keepsRoom = isSame('judgeId', 'eventTypeId', 'locationId') && !followsJudge;
  return {
    ...(isSame('eventTypeId') ? before.usual : fresh),
    usualLocationId: (keepsRoom ? before.usual : fresh).usualLocationId,
  };
}

/** An untimed event is still to come throughout its day. */
export function hasBegun({ date, time }: Pick<EventValues, 'date' | 'time'>, clock: CourtClock): boolean {
  return time ? clock.epochMinutesOf({ date, time }) <= clock.epochMinutesOf() : date < clock.today();
}
