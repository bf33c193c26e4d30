import type { EventDetails } from '#admin';
import {
  type CaseColumns,
  caseColumnsIn,
  type DefendantName,
  fold,
  isSameCase,
  type Moment,
  type ScheduledEvent,
} from '#core';
import type { InterpreterRequest } from './entities';

export const COMMENT_LENGTH = 2000;

type Asked = 'date' | 'time' | 'languageId' | 'eventTypeId' | 'judgeId' | 'locationId' | 'comments';

/** All that a submitter says. */
export type RequestDetails = Pick<InterpreterRequest, Asked | keyof CaseColumns> & {
  readonly defendants: readonly DefendantName[];
};

export function detailsIn(
  row: Omit<RequestDetails, 'defendants'>,
  defendants: readonly DefendantName[],
): RequestDetails {
  const { date, time, languageId, eventTypeId, judgeId, locationId, comments } = row;
  return {
    date,
    time,
    languageId,
    eventTypeId,
    judgeId,
    locationId,
    ...caseColumnsIn(row),
    comments,
    defendants,
  };
}

/** The event that a request asks for. */
export function eventDetailsOf(
  details: RequestDetails,
  { hatId, submitterId }: Pick<InterpreterRequest, 'hatId' | 'submitterId'>,
  submitted: Moment,
): EventDetails {
  return {
    ...details,
    hatId,
    submitterId,
    submissionDate: submitted.date,
    submissionTime: submitted.time,
    submittedOnline: true,
    endTime: null,
    expectedMinutes: null,
    teamSize: null,
    cancellationReasonId: null,
    cancellationDate: null,
    cancellationTime: null,
    adminComments: '',
    interpreterIds: [],
  };
}

/** The place and comments make no difference, nor do the defendants' order, capitals and accents. */
export function asksTheSame(a: ScheduledEvent, b: ScheduledEvent): boolean {
  const key = ({ date, time, language, type, judge, defendants }: ScheduledEvent): string =>
    JSON.stringify([date, time, language.id, type.id, judge.id, [...new Set(defendants.map(fold))].sort()]);
  const sameCase =
    a.caseNumber && b.caseNumber ? isSameCase(a.caseNumber, b.caseNumber) : a.docket === b.docket;
  return sameCase && key(a) === key(b);
}
