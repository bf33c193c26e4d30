import {
  type CourtEvent,
  type Description,
  formatDate,
  formatMinutes,
  formatMoment,
  formatTime,
  fullName,
  type Hat,
  type ListedPerson,
  type ScheduledEvent,
} from '#core';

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
    Place: event.placeIsDefault ? '' : (event.place?.fullName ?? ''),
    'Case number': event.docket,
    Defendants: event.defendants,
    Interpreters: event.team.map(({ interpreter }) => interpreter.name),
    'Interpreters needed': String(row.teamSize ?? ''),
    'Requested by': submitter ? `${fullName(submitter)} (${hat.name})` : hat.name,
    Requested: formatMoment(row.submissionDate, row.submissionTime),
    Cancelled: event.cancellation?.name ?? '',
    'Told of cancellation': formatMoment(row.cancellationDate, row.cancellationTime),
    Comments: row.comments,
    'Internal comments': row.adminComments,
  };
}

/** "10:00 am plea (Okafor)", to tell one event of a day from the others. */
export function briefly({ time, type, judge }: ScheduledEvent): string {
  return `${formatTime(time) || 'untimed'} ${type.name}${judge.personId ? ` (${judge.shortName})` : ''}`;
}
