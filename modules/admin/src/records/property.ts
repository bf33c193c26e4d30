import { field, type Field, formatDate, type IsoDate, type Option, ticked } from '#core';

export type Text = string | readonly string[];

/** What the partial `forms/field` needs to ask for a value. */
export interface Control {
  readonly type?: string;
  readonly hint?: string;
  readonly required?: boolean;
  /** Of twelve columns. */
  readonly width?: number;
  /** Begins a group of fields with this heading. */
  readonly section?: string;
  readonly options?: readonly (Option & { readonly active: boolean })[];
  readonly blank?: string | false;
  readonly multiple?: boolean;
  readonly combobox?: boolean;
  readonly reads?: string;
  /** A template to use in place of `forms/field`. */
  readonly partial?: string;
}

/** One value of a record. Its form, page, history and export all follow from this. */
export interface Property<T> {
  /** Also the column's header in an export. */
  readonly label: string;
  readonly control: Control;
  readonly field: Field<T>;
  /** What a new record's form begins with. */
  readonly initial?: Text;
  /** As a form holds it. */
  typed(value: T): Text;
  /** In words. */
  shown(value: T): Text;
  exported?(value: T): string;
}

export type Properties<Details> = { readonly [Name in keyof Details]: Property<Details[Name]> };

export interface Choice {
  readonly id: number;
  readonly name: string;
  readonly active: boolean;
}

const asText = (value: string | number | null): string => String(value ?? '');

function plain<T extends string | number | null>(
  label: string,
  reader: Field<T>,
  control: Control,
): Property<T> {
  return { label, control, field: reader, typed: asText, shown: asText };
}

/** Inactive choices are marked, so that a form offers only those already chosen. */
function choicesOf(records: readonly Choice[]): Pick<Control, 'options' | 'combobox'> {
  return {
    options: records.map(({ id, name, active }) => ({ value: id, label: name, active })),
    combobox: records.length > 20,
  };
}

function choice(label: string, records: readonly Choice[], control: Control = {}): Property<number | null> {
  const names = new Map(records.map(({ id, name }) => [id, name]));
  return {
    label,
    control: { ...choicesOf(records), ...control },
    field: field.record(records).transform((record) => record?.id ?? null),
    typed: asText,
    shown: (id) => names.get(id ?? 0) ?? '',
  };
}

export const property = {
  choice,

  text: (label: string, max: number, control: Control = {}): Property<string> =>
    plain(label, field.text(max), control),

  prose: (label: string, max: number, control: Control = {}): Property<string> =>
    plain(label, field.prose(max), { type: 'textarea', ...control }),

  email: (label: string, control: Control = {}): Property<string> =>
    plain(label, field.email(), { type: 'email', ...control }),

  phone: (label: string, control: Control = {}): Property<string> =>
    plain(label, field.phone(), { type: 'tel', ...control }),

  number: (label: string, min: number, max: number, control: Control = {}): Property<number | null> =>
    plain(label, field.wholeNumber(min, max), { width: 4, ...control }),

  flag: (label: string, control: Control = {}): Property<boolean> => ({
    label,
    control: { type: 'checkbox', ...control },
    field: field.checkbox(),
    typed: ticked,
    shown: (value) => (value ? 'yes' : 'no'),
  }),

  date: (label: string, today: IsoDate, control: Control = {}): Property<IsoDate | null> => ({
    label,
    control: { reads: 'date', width: 4, ...control },
    field: field.date(today, control.reads === 'past-date' ? 'behind' : 'ahead'),
    typed: (date) => formatDate(date, 'typed'),
    shown: (date) => formatDate(date, 'typed'),
    exported: asText,
  }),

  /** One of a fixed few, each given with its words. */
  oneOf: <T extends string | number>(
    label: string,
    choices: readonly (readonly [T, string])[],
    control: Control = {},
  ): Property<T | null> => ({
    label,
    control: {
      options: choices.map(([value, words]) => ({ value, label: words, active: true })),
      ...control,
    },
    field: field.parsed<T>((text) => {
      const chosen = choices.find(([value]) => String(value) === text);
      return chosen ? { value: chosen[0] } : { problem: 'Choose from the list' };
    }),
    typed: asText,
    shown: (chosen) => choices.find(([value]) => value === chosen)?.[1] ?? '',
  }),

  several: (
    label: string,
    records: readonly Choice[],
    control: Control = {},
  ): Property<readonly number[]> => {
    const one = choice(label, records);
    return {
      label,
      control: { ...choicesOf(records), multiple: true, combobox: true, ...control },
      field: field.several(one.field, 200),
      initial: [],
      typed: (ids) => ids.map(String).sort(),
      shown: (ids) => ids.flatMap((id) => one.shown(id)).sort(),
    };
  },

  required: <T>(optional: Property<T>, message: string, initial?: Text): Property<NonNullable<T>> => ({
    ...optional,
    control: { ...optional.control, required: true },
    field: field.required(optional.field as Field<NonNullable<T> | null>, message),
    initial,
  }),
};

export const ACTIVE: Property<boolean> = {
  ...property.flag('Active', {
    hint: 'An inactive record stays on old events, but isn’t offered for new ones.',
  }),
  initial: 'on',
};

/** For lists in which a few entries belong at the end. */
export const WEIGHT: Property<number> = property.required(
  property.number('Order', 0, 99, { hint: 'Higher numbers are listed later.' }),
  'Enter 0 for alphabetical order',
  '0',
);
