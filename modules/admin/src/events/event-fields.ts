import {
  docketField,
  field,
  type Field,
  type FieldErrors,
  type Input,
  type ListedPerson,
  type Lists,
  type Moment,
  parseDateList,
  parseDefendantName,
  parseLength,
} from '#core';
import type { EventDetails } from './event-details';

export interface FormContext {
  readonly lists: Lists;
  readonly people: readonly ListedPerson[];
  readonly now: Moment;
  readonly defaultCaseOffice: number | null;
  /** The event being edited. What it refers to stays on offer, active or not. */
  readonly current: EventDetails | undefined;
}

export type EventInput = Input<ReturnType<typeof eventFields>>;

const COMMENT_LENGTH = 2000;

/** In the order of the page, which is then the order of the errors. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- EventInput is derived from it
export function eventFields(context: FormContext) {
  const { lists, people, now, current } = context;
  const { required, record, several, parsed } = field;
  return {
    date: required(field.date(now.date), 'Enter the date of the event'),
    time: field.time(),
    language: required(record(lists.languages.offered(current?.languageId)), 'Choose a language'),
    eventType: required(record(lists.eventTypes.offered(current?.eventTypeId)), 'Choose a type of event'),
    judge: required(
      record(lists.judges.offered(current?.judgeId)),
      'Choose a judge, or “(unknown)” or “(not applicable)”',
    ),
    location: record(lists.places.offered(current?.locationId)),
    docket: docketField(context),
    defendants: several(parsed(parseDefendantName), 200),
    hat: record(lists.hats.offered(current?.hatId)),
    submitter: record(people),
    interpreters: several(record(lists.interpreters.all), 50),
    comments: field.prose(COMMENT_LENGTH),
    adminComments: field.prose(COMMENT_LENGTH),
    dates: parsed((text) => parseDateList(text, now.date, (date) => lists.calendar.isClosed(date))),
    expectedLength: parsed(parseLength),
    teamSize: field.wholeNumber(1, 20),
    endTime: field.time(),
    submissionDate: field.date(now.date, 'behind'),
    submissionTime: field.time(),
    ...cancellationFields(lists, now, current),
  };
}

export function cancellationFields(
  lists: Lists,
  now: Moment,
  current: EventDetails | undefined,
): {
  cancellationReason: Field<{ id: number } | null>;
  cancellationDate: Field<string | null>;
  cancellationTime: Field<string | null>;
} {
  return {
    cancellationReason: field.record(lists.cancellationReasons.offered(current?.cancellationReasonId)),
    cancellationDate: field.date(now.date, 'behind'),
    cancellationTime: field.time(),
  };
}

/** A field that is wrong in itself is missing from `input`, and an empty one is null. */
export function crossCheck(
  input: Partial<EventInput>,
  { current }: FormContext,
): FieldErrors<keyof EventInput> {
  const { time, endTime, dates } = input;
  return {
    endTime:
      endTime &&
      ((time === null && 'Enter a start time, or leave the end time empty') ||
        (time && endTime <= time && 'The end time must be later than the start')),
    dates: current && dates && 'To put this event on more dates, use Repeat',
    ...(current?.submittedOnline ? {} : checkSubmission(input, current)),
  };
}

function checkSubmission(
  input: Partial<EventInput>,
  current: EventDetails | undefined,
): FieldErrors<keyof EventInput> {
  const { hat, submitter, submissionDate, submissionTime } = input;
  const unchanged = current && hat?.id === current.hatId && (submitter?.id ?? null) === current.submitterId;
  return {
    hat: hat === null && submitter === null && 'Say who asked for the interpreter',
    submitter: hat && submitter !== undefined && !unchanged && submitterProblem(hat, submitter),
    submissionDate: submissionDate === null && 'Enter the date of the request',
    submissionTime:
      submissionTime === null && current?.submissionTime !== null && 'Enter the time of the request',
  };
}

function submitterProblem(hat: NonNullable<EventInput['hat']>, person: ListedPerson | null): string | false {
  if (!person) return hat.personRule === 'required' && `Choose which ${hat.name} asked`;
  if (hat.personRule === 'none') return `A request from ${hat.name} names no person. Leave this empty`;
  return person.hatId !== hat.id && `Choose a person whose hat is ${hat.name}, or change the hat`;
}
