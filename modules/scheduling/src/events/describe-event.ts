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

/** "10:00 am plea (Okafor)", to tell one event of a day from the others. */
export function briefly({ time, type, judge }: ScheduledEvent): string {
  return `${formatTime(time) || 'untimed'} ${type.name}${judge.personId ? ` (${judge.shortName})` : ''}`;
}
