import { type Description, formatDate, formatMinutes, formatTime, fullName } from '#core';
import type { StoredEvent } from '../events/event-records';

/** All that may be said of an event outside the office. Mail is made from nothing else, so internal comments stay in. */
export function sharedFacts({ event, submitter, hat }: StoredEvent): Description {
  const namesSubmitter = submitter && event.type.category !== 'in';
  return {
    Date: formatDate(event.date),
    Time: formatTime(event.time) || 'not set',
    'Expected length': formatMinutes(event.expectedMinutes),
    Language: event.language.name,
    Type: event.type.name,
    Place: event.place?.fullName ?? '',
    'Case number': event.docket,
    Judge: event.judge.name,
    Defendants: event.defendants,
    Interpreters: event.team.map(({ interpreter }) => interpreter.name),
    'Requested by': namesSubmitter ? `${fullName(submitter)} (${hat.name})` : '',
    Comments: event.comments,
  };
}
