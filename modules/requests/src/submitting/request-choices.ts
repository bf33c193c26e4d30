import {
  type EventType,
  type Language,
  type ListedJudge,
  type Lists,
  type Option,
  optionsOf,
  type Place,
} from '#core';
import type { RequestDetails } from '../records/request-details';
import type { Requester } from './requesters';

export interface Choices {
  readonly languages: readonly Language[];
  readonly types: readonly EventType[];
  readonly judges: readonly ListedJudge[];
  readonly places: readonly Place[];
}

/** What this person may ask for. Whatever the request being changed already has stays on offer. */
export function choicesFor(
  { hat, chambers, eventTypeIds }: Requester,
  lists: Lists,
  current?: RequestDetails,
): Choices {
  const everyJudge = lists.judges.offered(current?.judgeId);
  const isTheirs = ({ id }: ListedJudge): boolean => chambers.some(({ judgeId }) => judgeId === id);
  const judges = everyJudge.some(isTheirs)
    ? everyJudge.filter((judge) => isTheirs(judge) || judge.id === current?.judgeId)
    : everyJudge;
  const types = lists.eventTypes
    .offered(current?.eventTypeId)
    .filter(({ id }) => eventTypeIds.includes(id) || id === current?.eventTypeId);
  const suits = ({ id, type }: Place): boolean =>
    id === current?.locationId ||
    types.some(({ category }) => (category === 'in') === type.isCourtroom) ||
    (hat.worksInChambers && judges.some(({ defaultLocationId }) => defaultLocationId === id));
  return {
    languages: lists.languages
      .offered(current?.languageId)
      .sort((a, b) => Number(b.coveredByStaff) - Number(a.coveredByStaff)),
    types,
    judges,
    places: lists.places.offered(current?.locationId).filter(suits),
  };
}

/** With what the form's script needs to fill one field from another. */
export function optionsIn(
  { languages, types, judges, places }: Choices,
  { hat }: Requester,
): Record<string, Option[]> {
  return {
    language: optionsOf(languages),
    eventType: types.map(({ id, name, runsForDays }) => ({
      value: id,
      label: name,
      data: { days: runsForDays ? 'several' : null },
    })),
    judge: judges.map(({ id, name, defaultLocationId }) => ({
      value: id,
      label: name,
      data: { location: hat.worksInChambers ? defaultLocationId : null },
    })),
    location: places.map(({ id, fullName }) => ({ value: id, label: fullName })),
  };
}
