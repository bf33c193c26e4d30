import { caseColumnsOf, docketOf, formatDate, formatTime } from '#core';
import type { Values } from '#mvc';
import { formatDefendantName } from '#scheduling';
import type { RequestDetails } from '../records/request-details';
import type { Choices } from './request-choices';
import type { RequestInput } from './request-fields';
import type { Requester } from './requesters';

/** From the form to a request for each date, earliest first. */
export function detailsOf(input: RequestInput): RequestDetails[] {
  const dates = new Set([input.date ?? [], input.dates ?? []].flat().sort());
  return [...dates].map((date) => ({
    date,
    time: input.time,
    languageId: input.language.id,
    eventTypeId: input.eventType.id,
    judgeId: input.judge.id,
    locationId: input.location?.id ?? null,
    ...(input.docket ?? caseColumnsOf(null)),
    comments: input.comments,
    defendants: input.defendants,
  }));
}

/** From the request to the form. */
export function valuesOf(details: RequestDetails): Values {
  return {
    ...valuesToRepeat(details),
    date: formatDate(details.date, 'typed'),
    time: formatTime(details.time),
    eventType: String(details.eventTypeId),
    comments: details.comments,
  };
}

/** What the next request in the same case has in common with this one. */
export function valuesToRepeat(details: RequestDetails): Values {
  return {
    docket: docketOf(details),
    language: String(details.languageId),
    judge: String(details.judgeId),
    location: String(details.locationId ?? ''),
    defendants: details.defendants.map(formatDefendantName),
  };
}

/** Someone who works for one judge needn't say which, or where. */
export function valuesToBegin({ hat }: Requester, { judges: [judge, another] }: Choices): Values {
  if (!hat.worksInChambers || !judge || another) return {};
  return { judge: String(judge.id), location: String(judge.defaultLocationId ?? '') };
}
