import type { ColumnType } from 'typeorm';
import { field, type Field, type ListedPerson, type Lists, type Moment } from '#core';

/**
 * Those outside the office, which sees everything: whoever requested the event, other court personnel, an interpreter
 * who is assigned to it, one who is only asked, and anybody in the lobby.
 */
export const OUTSIDERS = ['requester', 'court', 'assigned', 'asked', 'public'] as const;
export type Audience = 'office' | (typeof OUTSIDERS)[number];

export interface InputContext {
  readonly lists: Lists;
  readonly people: readonly ListedPerson[];
  readonly now: Moment;
}

export interface StoredAs<Value> {
  readonly type: ColumnType;
  /** What an event has where nothing is given, and what those see who may not see the field. */
  readonly blank?: Value;
}

export interface WithBlank<Value> extends StoredAs<Value> {
  readonly blank: Value;
}

/** One column of the events table, with all that forms, history, email and views need to know of it. */
export interface EventField<Value> {
  readonly column: StoredAs<Value>;
  readonly seenBy: readonly Audience[];
  /** Whether a change to it calls for a new confirmation, and ends an offer. */
  readonly isTerm?: true;
  /** Its line in history and email. A field without one is part of a line that `describeEvent` puts together. */
  readonly shown?: { readonly label: string; as(value: Value, lists: Lists): string };
  /** Its control on the form. What `current` refers to stays on offer, active or not. */
  readonly input?: {
    readonly name: string;
    read(context: InputContext, current: Value | undefined): Field<Value | null>;
    typed(value: Value): string;
  };
}

export const stored = {
  required: <Value>(type: ColumnType): StoredAs<Value> => ({ type }),
  optional: <Value>(type: ColumnType): WithBlank<Value | null> => ({ type, blank: null }),
  withDefault: <Value>(type: ColumnType, blank: Value): WithBlank<Value> => ({ type, blank }),
};

export type ValueIn<Column> = Column extends StoredAs<infer Value> ? Value : never;

/** Only checks a declaration against the type of its column. */
export function declareField<Column extends StoredAs<unknown>>(
  declared: { readonly column: Column } & NoInfer<Omit<EventField<ValueIn<Column>>, 'column'>>,
): { readonly column: Column } & Omit<EventField<ValueIn<Column>>, 'column'> {
  return declared;
}

export function numberAsText(value: number | null): string {
  return String(value ?? '');
}

/** A menu, read as the id of what was chosen. */
export function idAmong(records: readonly { readonly id: number }[]): Field<number | null> {
  return field.record(records).transform((record) => record?.id ?? null);
}
