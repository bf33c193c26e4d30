import { type Changes, changesBetween, type Description, formatDate, formatMoment, formatTime } from '#core';
import type { ScheduledEvent } from '#scheduling';
import { ARRANGEMENTS, differingArrangements } from './request-details';

export function whenAndWhere({ date, time, place }: ScheduledEvent): Description {
  return { Date: formatDate(date), Time: formatTime(time), Place: place?.fullName ?? '' };
}

/** What anyone whom an event concerns may be told of it. */
export function factsOf(event: ScheduledEvent): Description {
  return {
    ...whenAndWhere(event),
    Language: event.language.name,
    Type: event.type.name,
    Judge: event.judge.name,
    'Case number': event.docket,
  };
}

export function describeRequest(asked: ScheduledEvent): Description {
  return { ...factsOf(asked), Defendants: asked.defendants, Comments: asked.comments };
}

/** Where the schedule has something other than what was asked for. */
export function differencesBetween(asked: ScheduledEvent, event: ScheduledEvent): Changes {
  const missing = asked.defendants.some((name) => !event.defendants.includes(name));
  return {
    ...changesBetween(factsOf(asked), factsOf(event)),
    ...(missing && { Defendants: [asked.defendants, event.defendants] }),
  };
}

/** "Spanish plea, Mon, May 15, 2023 at 10:00 am (Okafor, 23-cr-00123)". */
export function summaryOf({ language, type, date, time, judge, docket }: ScheduledEvent): string {
  const aside = [judge.personId && judge.shortName, docket].filter(Boolean).join(', ');
  return `${language.name} ${type.name}, ${formatMoment(date, time)}${aside && ` (${aside})`}`;
}

export function changedArrangements(before: ScheduledEvent, after: ScheduledEvent): Changes {
  const labels: string[] = differingArrangements(before, after).map((name) => ARRANGEMENTS[name]);
  return Object.fromEntries(
    Object.entries(changesBetween(factsOf(before), factsOf(after))).filter(([label]) =>
      labels.includes(label),
    ),
  );
}
