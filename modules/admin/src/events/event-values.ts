import {
  caseColumnsOf,
  docketOf,
  formatDate,
  formatDefendantName,
  formatMinutes,
  formatTime,
  type Moment,
} from '#core';
import type { Values } from '#mvc';
import type { EventDetails } from './event-details';
import type { EventInput, FormContext } from './event-fields';

type Cancellation = Pick<EventDetails, 'cancellationReasonId' | 'cancellationDate' | 'cancellationTime'>;

const text = (id: number | null): string => String(id ?? '');

/** From the form to the event. */
export function detailsOf(input: EventInput, { current, now }: FormContext): EventDetails {
  const asked = current?.submittedOnline ? current : undefined;
  return {
    date: input.date,
    time: input.time,
    endTime: input.endTime,
    expectedMinutes: input.expectedLength,
    teamSize: input.teamSize,
    languageId: input.language.id,
    eventTypeId: input.eventType.id,
    judgeId: input.judge.id,
    locationId: input.location?.id ?? null,
    ...(input.docket ?? caseColumnsOf(null)),
    defendants: input.defendants,
    interpreterIds: [...new Set(input.interpreters.map(({ id }) => id))],
    submittedOnline: asked !== undefined,
    hatId: asked?.hatId ?? input.hat?.id ?? input.submitter?.hatId ?? 0,
    submitterId: asked ? asked.submitterId : (input.submitter?.id ?? null),
    submissionDate: asked?.submissionDate ?? input.submissionDate ?? now.date,
    submissionTime: asked ? asked.submissionTime : input.submissionTime,
    ...cancellationOf(input, now, current),
    comments: input.comments,
    adminComments: input.adminComments,
  };
}

/** A new cancellation is taken to be made known now, unless the form says when. */
export function cancellationOf(
  input: Pick<EventInput, 'cancellationReason' | 'cancellationDate' | 'cancellationTime'>,
  now: Moment,
  current: EventDetails | undefined,
): Cancellation {
  const { cancellationReason, cancellationDate, cancellationTime } = input;
  if (!cancellationReason)
    return { cancellationReasonId: null, cancellationDate: null, cancellationTime: null };
  const stampsNow = !cancellationDate && (!current?.cancellationReasonId || cancellationTime !== null);
  return {
    cancellationReasonId: cancellationReason.id,
    cancellationDate: stampsNow ? now.date : cancellationDate,
    cancellationTime: cancellationTime ?? (stampsNow ? now.time : null),
  };
}

/** From the event to the form. */
export function valuesOf(details: EventDetails): Values {
  return {
    ...valuesToRepeat(details),
    date: formatDate(details.date, 'typed'),
    time: formatTime(details.time),
    endTime: formatTime(details.endTime),
    expectedLength: formatMinutes(details.expectedMinutes),
    teamSize: text(details.teamSize),
    eventType: text(details.eventTypeId),
    location: text(details.locationId),
    interpreters: details.interpreterIds.map(String),
    hat: text(details.hatId),
    submitter: text(details.submitterId),
    submissionDate: formatDate(details.submissionDate, 'typed'),
    submissionTime: formatTime(details.submissionTime),
    cancellationReason: text(details.cancellationReasonId),
    cancellationDate: formatDate(details.cancellationDate, 'typed'),
    cancellationTime: formatTime(details.cancellationTime),
    comments: details.comments,
    adminComments: details.adminComments,
  };
}

/** What the next event of the same case has in common with this one. */
export function valuesToRepeat(details: EventDetails): Values {
  return {
    docket: docketOf(details),
    language: text(details.languageId),
    judge: text(details.judgeId),
    defendants: details.defendants.map(formatDefendantName),
  };
}
