import {
  type CourtCalendar,
  field,
  type FieldErrors,
  formatDate,
  type Input,
  type IsoDate,
  type IsoTime,
  minutesBetween,
  type Moment,
  parseDateList,
} from '#core';
import { docketField, parseDefendantName } from '#scheduling';
import type { Deadline } from '../deadline/deadline';
import { COMMENT_LENGTH, type RequestDetails } from '../records/request-details';
import type { Choices } from './request-choices';

export interface FormContext {
  readonly choices: Choices;
  readonly calendar: CourtCalendar;
  readonly now: Moment;
  readonly deadline: Deadline;
  readonly defaultCaseOffice: number | null;
  /** The request being changed. */
  readonly current: RequestDetails | undefined;
}

export type RequestInput = Input<ReturnType<typeof requestFields>>;

/** In the order of the page, which is then the order of the errors. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- RequestInput is derived from it
export function requestFields(context: FormContext) {
  const { choices, calendar, now } = context;
  const { required, record, several, parsed } = field;
  return {
    eventType: required(record(choices.types), 'Choose what the interpreter is needed for'),
    language: required(record(choices.languages), 'Choose a language'),
    date: field.date(now.date),
    time: required(field.time(), 'Enter the time at which it begins'),
    dates: parsed((text) => parseDateList(text, now.date, (date) => calendar.isClosed(date))),
    judge: required(record(choices.judges), 'Choose a judge'),
    location: record(choices.places),
    docket: docketField(context),
    defendants: several(parsed(parseDefendantName), 200),
    comments: field.prose(COMMENT_LENGTH),
  };
}

/** A field that is wrong in itself is missing from `input`, and an empty one is null. */
export function crossCheck(
  input: Partial<RequestInput>,
  context: FormContext,
): FieldErrors<keyof RequestInput> {
  const { eventType, date, time, dates } = input;
  return {
    date: date
      ? problemWith(date, time, context)
      : date === null && dates !== undefined && !dates?.length && 'Enter the date',
    dates:
      dates &&
      ((context.current && 'To ask for more dates, use Repeat') ||
        (eventType?.runsForDays === false &&
          `Ask for one ${eventType.name} at a time. Repeat copies it to another date`) ||
        dates.map((each) => problemWith(each, time, context)).find(Boolean)),
  };
}

function problemWith(
  date: IsoDate,
  time: IsoTime | undefined,
  { calendar, now, deadline, current }: FormContext,
): string | false {
  const moment = { date, time: time ?? '23:59' };
  const closure = date !== current?.date && calendar.whyClosed(date);
  if (minutesBetween(now, moment) < 0) return `That time on ${formatDate(date)} has passed`;
  if (closure)
    return `The court is closed on ${formatDate(date)} (${closure}). Choose another day, or ${deadline.phoneUs}`;
  return (
    !deadline.admits(moment) &&
    `The earliest you can ask for online is ${deadline.text}. For anything sooner, ${deadline.phoneUs}`
  );
}
