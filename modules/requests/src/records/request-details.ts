import { type CaseColumns, caseColumnsIn, fold, isSameCase, type Moment } from '#core';
import { type DefendantName, type EventDetails, type ScheduledEvent, withBlanks } from '#scheduling';
import type { InterpreterRequest } from './entities';

export const COMMENT_LENGTH = 2000;

/** What a request and its event keep in step, each with its label in `factsOf()`. */
export const ARRANGEMENTS = {
  date: 'Date',
  time: 'Time',
  locationId: 'Place',
  languageId: 'Language',
  eventTypeId: 'Type',
  judgeId: 'Judge',
} as const;

export type Arrangement = keyof typeof ARRANGEMENTS;
type Asked = Arrangement | 'comments';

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
  return withBlanks({
    ...details,
    hatId,
    submitterId,
    submissionDate: submitted.date,
    submissionTime: submitted.time,
    submittedOnline: true,
    interpreterIds: [],
  });
}

/** The place and comments make no difference, nor do the defendants' order, capitals and accents. */
export function asksTheSame(a: ScheduledEvent, b: ScheduledEvent): boolean {
  const key = ({ date, time, language, type, judge, defendants }: ScheduledEvent): string =>
    JSON.stringify([date, time, language.id, type.id, judge.id, [...new Set(defendants.map(fold))].sort()]);
  const sameCase =
    a.caseNumber && b.caseNumber ? isSameCase(a.caseNumber, b.caseNumber) : a.docket === b.docket;
  return sameCase && key(a) === key(b);
}

/** A room that was renamed is the same room. */
export function differingArrangements(a: ScheduledEvent, b: ScheduledEvent): Arrangement[] {
  return (Object.keys(ARRANGEMENTS) as Arrangement[]).filter((name) =>
    name === 'locationId' ? a.place?.id !== b.place?.id : a.row[name] !== b.row[name],
  );
}

/** The event's own values for these, as a request holds them. A request always has a time. */
export function arrangementsOf(
  { row }: ScheduledEvent,
  names: readonly Arrangement[],
): Partial<RequestDetails> {
  return Object.fromEntries(
    names.filter((name) => name !== 'time' || row.time).map((name) => [name, row[name]]),
  );
}

/** As when co-defendants are heard together. */
export function isSameHearing(a: ScheduledEvent, b: ScheduledEvent): boolean {
  const key = ({ date, time, judge, language, isOn }: ScheduledEvent): string =>
    [date, time, judge.id, language.id, isOn].join();
  return (
    a.caseNumber !== null &&
    b.caseNumber !== null &&
    isSameCase(a.caseNumber, b.caseNumber) &&
    key(a) === key(b)
  );
}
