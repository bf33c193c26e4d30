import { EVENT_FIELDS } from './event-fields';
import type { Audience, EventField, ValueIn } from './field-kinds';

type Declared = typeof EVENT_FIELDS;
export type FieldName = keyof Declared;
export type EventValues = {
  [Name in FieldName]: ValueIn<Declared[Name]['column']>;
};

/** The fields that an event can do without. */
export type OptionalName = {
  [Name in FieldName]: Declared[Name]['column'] extends { blank: unknown } ? Name : never;
}[FieldName];

export const FIELDS = Object.entries(EVENT_FIELDS) as [FieldName, EventField<unknown>][];

export const BLANKS = Object.fromEntries(
  FIELDS.flatMap(([name, { column }]) => (column.blank === undefined ? [] : [[name, column.blank]])),
) as Pick<EventValues, OptionalName>;

export function valuesIn(source: EventValues): EventValues {
  return Object.fromEntries(FIELDS.map(([name]) => [name, source[name]])) as EventValues;
}

export function isSeenBy(audience: Audience, { seenBy }: Pick<EventField<unknown>, 'seenBy'>): boolean {
  return audience === 'office' || seenBy.includes(audience);
}

/** To lay over an event's values, so that only what the audience may see is left. */
export function hiddenFrom(audience: Audience): Partial<EventValues> {
  const hidden = FIELDS.filter(([, each]) => !isSeenBy(audience, each));
  return Object.fromEntries(hidden.map(([name, { column }]) => [name, column.blank]));
}
