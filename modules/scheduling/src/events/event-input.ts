import {
  caseColumnsOf,
  docketOf,
  field,
  type FieldErrors,
  type Fields,
  type Form,
  type Hat,
  type ListedPerson,
  parseDateList,
} from '#core';
import type { Values } from '#mvc';
import { docketField } from '../cases/case-fields';
import { formatDefendantName, parseDefendantName } from '../defendants/defendant-name';
import { type Cancellation, type EventDetails, NOT_CANCELLED } from './event-details';
import { BLANKS, type EventValues, type FieldName, FIELDS } from './event-values';
import type { InputContext } from './field-kinds';

export interface FormContext extends InputContext {
  readonly defaultCaseOffice: number | null;
  /** The event being edited. */
  readonly current: EventDetails | undefined;
}

/** As the form was filled in. A field that is wrong in itself is missing, and an empty one is null. */
type Typed = { readonly [Name in FieldName]?: EventValues[Name] | null };

const CANCELLATION = ['cancellationReasonId', 'cancellationDate', 'cancellationTime'] as const;
const INPUTS = FIELDS.flatMap(([property, { input }]) => (input ? { ...input, property } : []));

/** One event for each date, earliest first, or none if the form has errors. */
export function readEvents(form: Form, context: FormContext): EventDetails[] {
  const { lists, people, now, current } = context;
  // Errors are listed in this order, which is that of the page.
  const fields = {
    ...declaredInputs(context, ['date', 'time', 'languageId', 'eventTypeId', 'judgeId', 'locationId']),
    docket: docketField(context),
    defendants: field.several(field.parsed(parseDefendantName), 200),
    ...declaredInputs(context, ['hatId', 'submitterId']),
    interpreters: field.several(field.record(lists.interpreters.all), 50),
    dates: field.parsed((text) => parseDateList(text, now.date, (date) => lists.calendar.isClosed(date))),
    ...declaredInputs(
      context,
      FIELDS.map(([name]) => name),
    ),
  };
  const input = form.read(fields, (read) => ({
    dates: current && read.dates && 'To put this event on more dates, use Repeat',
    ...crossCheck(typedIn(read), context),
  }));
  if (!input) return [];
  const typed = typedIn(input);
  const asked = current?.submittedOnline ? current : typed;
  const details = {
    ...BLANKS,
    ...current,
    ...(typed as EventValues),
    ...(input.docket ?? caseColumnsOf(null)),
    ...cancellationOf(typed, context),
    defendants: input.defendants,
    interpreterIds: [...new Set(input.interpreters.map(({ id }) => id))],
    hatId: asked.hatId ?? people.find(({ id }) => id === asked.submitterId)?.hatId ?? 0,
    submitterId: asked.submitterId ?? null,
    submissionDate: asked.submissionDate ?? now.date,
    submissionTime: asked.submissionTime ?? null,
  };
  return [...new Set([details.date, ...(input.dates ?? [])])].sort().map((date) => ({ ...details, date }));
}

export function readCancellation(form: Form, context: FormContext): Cancellation | undefined {
  const input = form.read(declaredInputs(context, CANCELLATION), ({ cancellationReason }) => ({
    cancellationReason: cancellationReason === null && 'Choose a reason',
  }));
  return input && cancellationOf(typedIn(input), context);
}

/** From the event to the form. */
export function formValuesOf(details: EventDetails): Values {
  return {
    ...Object.fromEntries(INPUTS.map((input) => [input.name, input.typed(details[input.property])])),
    ...valuesToRepeat(details),
    interpreters: details.interpreterIds.map(String),
  };
}

/** What the next event of the same case has in common with this one. */
export function valuesToRepeat(details: EventDetails): Values {
  return {
    docket: docketOf(details),
    language: String(details.languageId),
    judge: String(details.judgeId),
    defendants: details.defendants.map(formatDefendantName),
  };
}

function declaredInputs(context: FormContext, properties: readonly FieldName[]): Fields {
  return Object.fromEntries(
    INPUTS.filter(({ property }) => properties.includes(property)).map((input) => [
      input.name,
      input.read(context, context.current?.[input.property]),
    ]),
  );
}

function typedIn(read: Readonly<Record<string, unknown>>): Typed {
  return Object.fromEntries(INPUTS.map(({ name, property }) => [property, read[name]]));
}

/** A new cancellation is taken to be made known now, unless the form says when. */
function cancellationOf(typed: Typed, { now, current }: FormContext): Cancellation {
  const { cancellationReasonId, cancellationDate = null, cancellationTime = null } = typed;
  if (!cancellationReasonId) return NOT_CANCELLED;
  const stampsNow = !cancellationDate && (!current?.cancellationReasonId || cancellationTime !== null);
  return {
    cancellationReasonId,
    cancellationDate: stampsNow ? now.date : cancellationDate,
    cancellationTime: cancellationTime ?? (stampsNow ? now.time : null),
  };
}

function crossCheck(typed: Typed, context: FormContext): FieldErrors {
  const { time, endTime } = typed;
  return {
    endTime:
      endTime &&
      ((time === null && 'Enter a start time, or leave the end time empty') ||
        (time && endTime <= time && 'The end time must be later than the start')),
    ...(context.current?.submittedOnline ? {} : checkSubmission(typed, context)),
  };
}

function checkSubmission(typed: Typed, { current, lists, people }: FormContext): FieldErrors {
  const { hatId, submitterId, submissionDate, submissionTime } = typed;
  const hat = lists.hats.find(hatId);
  const isChecked =
    submitterId !== undefined && (hatId !== current?.hatId || submitterId !== current?.submitterId);
  return {
    hat: hatId === null && submitterId === null && 'Say who asked for the interpreter',
    submitter:
      hat &&
      isChecked &&
      submitterProblem(
        hat,
        people.find(({ id }) => id === submitterId),
      ),
    submissionDate: submissionDate === null && 'Enter the date of the request',
    submissionTime:
      submissionTime === null && current?.submissionTime !== null && 'Enter the time of the request',
  };
}

function submitterProblem(hat: Hat, person: ListedPerson | undefined): string | false {
  if (!person) return hat.personRule === 'required' && `Choose which ${hat.name} asked`;
  if (hat.personRule === 'none') return `A request from ${hat.name} names no person. Leave this empty`;
  return person.hatId !== hat.id && `Choose a person whose hat is ${hat.name}, or change the hat`;
}
