import { field, type Field, type Form } from '#core';
import { CODE_PAGES, type CodePage } from './files/decode-text';
import { DATE_ORDERS, type DateOrder } from './values/dates';
import { SURNAME_RULES, type SurnameRule } from './values/names';

/** What the user has settled about a file. What they haven't is found out from the file, or asked. */
export interface Choices {
  readonly sheet?: string;
  /** 0 for a file without headings. */
  readonly headerRow?: number;
  readonly encoding?: CodePage;
  readonly dates?: DateOrder;
  readonly surnames?: SurnameRule;
  /** The hat, kind or type of new records whose rows give none, in words. */
  readonly assume?: string;
  /** Targets by column letter. */
  readonly columns: Readonly<Record<string, string>>;
  /** The layout for which the columns were chosen. With another sheet or other headings they don't hold. */
  readonly layout?: string;
}

const COLUMN = /^column([A-Z]{1,2})$/;

function oneOf<Key extends string>(labels: Readonly<Record<Key, string>>): Field<Key | null> {
  return field.parsed<Key>((text) =>
    Object.hasOwn(labels, text)
      ? { value: text as Key }
      : { problem: `Choose one of ${Object.keys(labels).join(', ')}` },
  );
}

const fields = {
  headerRow: field.wholeNumber(0, 9999),
  encoding: oneOf(CODE_PAGES),
  dates: oneOf(DATE_ORDERS),
  surnames: oneOf(SURNAME_RULES),
};

export function isChoice(name: string): boolean {
  return Object.hasOwn(fields, name) || ['sheet', 'assume', 'layout'].includes(name) || COLUMN.test(name);
}

/** If one is wrong, the form holds its error. */
export function choicesIn(form: Form): Choices {
  const input = form.read(fields);
  const columns = Object.keys(form.values).flatMap((name) => {
    const letter = COLUMN.exec(name)?.[1];
    return letter ? [[letter, form.value(name)] as const] : [];
  });
  return {
    sheet: form.value('sheet') || undefined,
    headerRow: input?.headerRow ?? undefined,
    encoding: input?.encoding ?? undefined,
    dates: input?.dates ?? undefined,
    surnames: input?.surnames ?? undefined,
    assume: form.value('assume') || undefined,
    columns: Object.fromEntries(columns),
    layout: form.value('layout') || undefined,
  };
}
