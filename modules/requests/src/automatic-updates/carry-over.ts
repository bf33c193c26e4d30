import { caseColumnsIn, docketOf } from '#core';
import { type DefendantName, type EventDetails, formatDefendantName } from '#scheduling';
import {
  type Arrangement,
  ARRANGEMENTS,
  COMMENT_LENGTH,
  type RequestDetails,
} from '../records/request-details';

/** The event with what the submitter changed, and only that, so that the office's own changes stand. */
export function carryOver(before: RequestDetails, after: RequestDetails, event: EventDetails): EventDetails {
  const changed = (Object.keys(ARRANGEMENTS) as Arrangement[]).filter((name) => before[name] !== after[name]);
  return {
    ...event,
    ...Object.fromEntries(changed.map((name) => [name, after[name]])),
    ...(docketOf(before) !== docketOf(after) && caseColumnsIn(after)),
    defendants: mergeNames(before.defendants, after.defendants, event.defendants),
    comments: mergeComments(before.comments, after.comments, event.comments),
  };
}

/** What a request adds to an event that the office had already entered. */
export function supplement(request: RequestDetails, event: EventDetails, hasPlace = true): EventDetails {
  return {
    ...event,
    ...(docketOf(event) === '' && caseColumnsIn(request)),
    time: event.time ?? request.time,
    ...(!hasPlace && { locationId: request.locationId }),
    defendants: mergeNames([], request.defendants, event.defendants),
    comments: mergeComments('', request.comments, event.comments),
  };
}

function mergeNames(
  before: readonly DefendantName[],
  after: readonly DefendantName[],
  event: readonly DefendantName[],
): DefendantName[] {
  const isIn = (names: readonly DefendantName[], name: DefendantName): boolean =>
    names.map(formatDefendantName).includes(formatDefendantName(name));
  return [
    ...event.filter((name) => isIn(after, name) || !isIn(before, name)),
    ...after.filter((name) => !isIn(before, name) && !isIn(event, name)),
  ];
}

/** The submitter's lines are replaced and the office's are kept. Where both won't fit, the event's stay as they are. */
export function mergeComments(before: string, after: string, event: string): string {
  if (before === after) return event;
  const theOffices = (before ? `\n${event}\n`.replace(`\n${before}\n`, '\n') : event).trim();
  const merged = hasLines(theOffices, after) ? theOffices : `${theOffices}\n${after}`.trim();
  return [...merged].length > COMMENT_LENGTH ? event : merged;
}

export function hasLines(text: string, lines: string): boolean {
  return lines === '' || `\n${text}\n`.includes(`\n${lines}\n`);
}
