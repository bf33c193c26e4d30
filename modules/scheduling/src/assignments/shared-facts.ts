import { type Description, formatDate, formatMinutes, formatTime, fullName } from '#core';
import type { StoredEvent } from '../events/event-records';

/** What an assigned interpreter may be told. The office's email about an event is made from nothing else. */
export function sharedFacts({ event: whole, submitter, hat }: StoredEvent): Description {
  const event = whole.seenBy('assigned');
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
    ...event.declaredFacts('assigned'),
  };
}
