import { field, formatDate, formatMinutes, formatTime, type IsoDate, type IsoTime, parseLength } from '#core';
import { type Audience, declareField, idAmong, numberAsText, OUTSIDERS, stored } from './field-kinds';

const INVOLVED: readonly Audience[] = ['requester', 'court', 'assigned'];
const ALL_BUT_PUBLIC: readonly Audience[] = [...INVOLVED, 'asked'];
const OFFICE_ONLY: readonly Audience[] = [];
const COMMENT_LENGTH = 2000;

const typedDate = (date: IsoDate | null): string => formatDate(date, 'typed');

/**
 * All that an event's row says about it, in the order of the form. The entity, the queries, the form, the history
 * and each audience's view are made from this list. Dates and times are wall-clock values at the event's place.
 */
export const EVENT_FIELDS = {
  date: declareField({
    column: stored.required<IsoDate>('date'),
    seenBy: OUTSIDERS,
    input: {
      name: 'date',
      read: ({ now }) => field.required(field.date(now.date), 'Enter the date of the event'),
      typed: typedDate,
    },
  }),
  time: declareField({
    column: stored.optional<IsoTime>('varchar'),
    seenBy: OUTSIDERS,
    input: { name: 'time', read: () => field.time(), typed: formatTime },
  }),
  languageId: declareField({
    column: stored.required<number>('integer'),
    seenBy: OUTSIDERS,
    input: {
      name: 'language',
      read: ({ lists }, current) =>
        field.required(idAmong(lists.languages.offered(current)), 'Choose a language'),
      typed: numberAsText,
    },
  }),
  eventTypeId: declareField({
    column: stored.required<number>('integer'),
    seenBy: OUTSIDERS,
    input: {
      name: 'eventType',
      read: ({ lists }, current) =>
        field.required(idAmong(lists.eventTypes.offered(current)), 'Choose a type of event'),
      typed: numberAsText,
    },
  }),
  judgeId: declareField({
    column: stored.required<number>('integer'),
    seenBy: OUTSIDERS,
    input: {
      name: 'judge',
      read: ({ lists }, current) =>
        field.required(
          idAmong(lists.judges.offered(current)),
          'Choose a judge, or “(unknown)” or “(not applicable)”',
        ),
      typed: numberAsText,
    },
  }),
  /** Null means the judge's usual room. */
  locationId: declareField({
    column: stored.optional<number>('integer'),
    seenBy: OUTSIDERS,
    input: {
      name: 'location',
      read: ({ lists }, current) => idAmong(lists.places.offered(current)),
      typed: numberAsText,
    },
  }),
  caseOffice: declareField({ column: stored.optional<number>('integer'), seenBy: ALL_BUT_PUBLIC }),
  caseYear: declareField({ column: stored.optional<number>('integer'), seenBy: ALL_BUT_PUBLIC }),
  caseType: declareField({ column: stored.optional<string>('varchar'), seenBy: ALL_BUT_PUBLIC }),
  caseSerial: declareField({ column: stored.optional<number>('integer'), seenBy: ALL_BUT_PUBLIC }),
  caseText: declareField({ column: stored.optional<string>('varchar'), seenBy: ALL_BUT_PUBLIC }),
  hatId: declareField({
    column: stored.required<number>('integer'),
    seenBy: INVOLVED,
    input: {
      name: 'hat',
      read: ({ lists }, current) => idAmong(lists.hats.offered(current)),
      typed: numberAsText,
    },
  }),
  submitterId: declareField({
    column: stored.optional<number>('integer'),
    seenBy: INVOLVED,
    input: { name: 'submitter', read: ({ people }) => idAmong(people), typed: numberAsText },
  }),
  comments: declareField({
    column: stored.withDefault<string>('varchar', ''),
    seenBy: INVOLVED,
    shown: { label: 'Comments', as: String },
    input: { name: 'comments', read: () => field.prose(COMMENT_LENGTH), typed: String },
  }),
  adminComments: declareField({
    column: stored.withDefault<string>('varchar', ''),
    seenBy: OFFICE_ONLY,
    shown: { label: 'Internal comments', as: String },
    input: { name: 'adminComments', read: () => field.prose(COMMENT_LENGTH), typed: String },
  }),
  /** Null means the type's usual length, as it does for the team's size. */
  expectedMinutes: declareField({
    column: stored.optional<number>('integer'),
    seenBy: OUTSIDERS,
    input: { name: 'expectedLength', read: () => field.parsed(parseLength), typed: formatMinutes },
  }),
  teamSize: declareField({
    column: stored.optional<number>('integer'),
    seenBy: OUTSIDERS,
    input: { name: 'teamSize', read: () => field.wholeNumber(1, 20), typed: numberAsText },
  }),
  /** When it really ended. */
  endTime: declareField({
    column: stored.optional<IsoTime>('varchar'),
    seenBy: OUTSIDERS,
    input: { name: 'endTime', read: () => field.time(), typed: formatTime },
  }),
  submissionDate: declareField({
    column: stored.required<IsoDate>('date'),
    seenBy: ['requester'],
    input: { name: 'submissionDate', read: ({ now }) => field.date(now.date, 'behind'), typed: typedDate },
  }),
  submissionTime: declareField({
    column: stored.optional<IsoTime>('varchar'),
    seenBy: ['requester'],
    input: { name: 'submissionTime', read: () => field.time(), typed: formatTime },
  }),
  /** Then who asked, and when, is a matter of record and can't be edited. */
  submittedOnline: declareField({
    column: stored.withDefault<boolean>('boolean', false),
    seenBy: ['requester'],
  }),
  cancellationReasonId: declareField({
    column: stored.optional<number>('integer'),
    seenBy: OUTSIDERS,
    input: {
      name: 'cancellationReason',
      read: ({ lists }, current) => idAmong(lists.cancellationReasons.offered(current)),
      typed: numberAsText,
    },
  }),
  /** When the office was told. */
  cancellationDate: declareField({
    column: stored.optional<IsoDate>('date'),
    seenBy: OFFICE_ONLY,
    input: { name: 'cancellationDate', read: ({ now }) => field.date(now.date, 'behind'), typed: typedDate },
  }),
  cancellationTime: declareField({
    column: stored.optional<IsoTime>('varchar'),
    seenBy: OFFICE_ONLY,
    input: { name: 'cancellationTime', read: () => field.time(), typed: formatTime },
  }),
};
