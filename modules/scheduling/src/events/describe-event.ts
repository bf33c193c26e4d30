import {
  type Description,
  formatDate,
  formatMinutes,
  formatMoment,
  formatTime,
  fullName,
  type Hat,
  type ListedPerson,
} from '#core';
import type { CourtEvent } from './entities';
import type { StoredEvent } from './event-records';
import type { ScheduledEvent } from './scheduled-event';

/** For the history. */
export function describeEvent(
  row: CourtEvent,
  event: ScheduledEvent,
  hat: Hat,
  submitter: ListedPerson | undefined,
): Description {
  return {
    Date: formatDate(row.date),
    Time: formatTime(row.time),
    'End time': formatTime(row.endTime),
    'Expected length': formatMinutes(row.expectedMinutes),
    Language: event.language.name,
    Type: event.type.name,
    Judge: event.judge.name,
    Place: event.place?.fullName ?? '',
    'Case number': event.docket,
    Defendants: event.defendants,
    Interpreters: event.team.map(({ interpreter }) => interpreter.name),
    'Interpreters needed': String(row.teamSize ?? ''),
    'Requested by': submitter ? `${fullName(submitter)} (${hat.name})` : hat.name,
    Requested: formatMoment(row.submissionDate, row.submissionTime),
    Cancelled: event.cancellation?.name ?? '',
    'Told of cancellation': formatMoment(row.cancellationDate, row.cancellationTime),
    ...event.declaredFacts('office'),
  };
}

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

/** "10:00 am plea (Okafor)", to tell one event of a day from the others. */
export function briefly({ time, type, judge }: ScheduledEvent): string {
  return `${formatTime(time) || 'untimed'} ${type.name}${judge.personId ? ` (${judge.shortName})` : ''}`;
}
