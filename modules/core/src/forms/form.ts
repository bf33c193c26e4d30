import type { z } from 'zod';
import type { Values } from '#mvc';
import type { Field } from './fields';

export type Fields = Readonly<Record<string, Field<unknown>>>;

export type Input<F extends Fields> = { [Name in keyof F]: z.output<F[Name]> };

export type FieldErrors<Name extends PropertyKey = string> = Partial<Record<Name, string | false | null>>;

export interface Option {
  readonly value: string | number;
  readonly label: string;
  readonly group?: string;
  /** Becomes data attributes, for scripts. */
  readonly data?: Readonly<Record<string, string | number | null>>;
}

/** Something odd, that the user may accept. The key says exactly what, so that accepting one accepts no other. */
export interface Warning {
  readonly key: string;
  readonly text: string;
}

/** Thrown inside a write, by a rule that only the database can settle. */
export class InvalidInput extends Error {
  constructor(readonly errors: FieldErrors) {
    super(Object.values(errors).filter(Boolean).join('. '));
  }
}

export class UnacceptedWarnings extends Error {
  constructor(readonly warnings: readonly Warning[]) {
    super(warnings.map(({ text }) => text).join(' '));
  }
}

/** What was typed, kept as it was, and what is wrong with it. */
export class Form {
  readonly errors = new Map<string, string>();
  warnings: readonly Warning[] = [];
  /** Whether the values come from a session that ended before they were saved. */
  restored = false;

  constructor(public values: Values = {}) {}

  value(name: string): string {
    return this.list(name)[0] ?? '';
  }

  list(name: string): readonly string[] {
    return [this.values[name] ?? []].flat();
  }

  /** The version of the record that the form was filled from. */
  get version(): number {
    return /^\d{1,9}$/.test(this.value('version')) ? Number(this.value('version')) : -1;
  }

  /** The warnings that the form showed, if it came back by the override button. */
  get acceptedWarnings(): readonly string[] {
    return this.values.override === undefined ? [] : this.list('warnings');
  }

  /** Undefined if anything is wrong. `crossCheck` sees the fields that are right, so that all errors show at once. */
  read<F extends Fields>(
    fields: F,
    crossCheck?: (input: Partial<Input<F>>) => FieldErrors<keyof F>,
  ): Input<F> | undefined {
    const input: Record<string, unknown> = {};
    for (const [name, field] of Object.entries(fields)) {
      const result = field.safeParse(this.values[name]);
      if (result.success) input[name] = result.data;
      else this.refuse({ [name]: result.error.issues[0]?.message });
    }
    this.refuse(crossCheck?.(input as Partial<Input<F>>) ?? {});
    return this.errors.size === 0 ? (input as Input<F>) : undefined;
  }

  /** Takes in a write's refusal, and returns the status with which to show the form again. Rethrows anything else. */
  absorb(error: unknown): number {
    if (error instanceof UnacceptedWarnings) this.warnings = error.warnings;
    else if (error instanceof InvalidInput) this.refuse(error.errors);
    else throw error;
    return error instanceof InvalidInput ? 422 : 409;
  }

  refuse(errors: FieldErrors): void {
    for (const [name, message] of Object.entries(errors)) {
      if (message && !this.errors.has(name)) this.errors.set(name, message);
    }
  }
}

/** Lets a write go on only if every warning has been accepted. */
export function insistOn(warnings: readonly Warning[], accepted: readonly string[]): void {
  if (warnings.every(({ key }) => accepted.includes(key))) return;
  throw new UnacceptedWarnings([...new Map(warnings.map((warning) => [warning.key, warning])).values()]);
}

/** What the history says of warnings that were accepted. */
export function notesOn(warnings: readonly Warning[]): string[] {
  return warnings.map(({ text }) => `Warning accepted: ${text}`);
}

export function optionsOf(records: readonly { id: number; name: string }[]): Option[] {
  return records.map(({ id, name }) => ({ value: id, label: name }));
}

/** What a tick box's value is in a form. */
export function ticked(isOn: boolean | undefined): string {
  return isOn ? 'on' : '';
}
