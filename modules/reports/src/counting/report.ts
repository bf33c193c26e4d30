import type { Cell, IsoDate } from '#core';
import type { UrlParameters } from '#mvc';
import type { ReportedEvent, Scope, Step } from '#scheduling';
import type { Preset } from '../periods/presets';

/** One of the things that a report counts: an event, an assignment or an AO event. */
export interface Entry {
  readonly event?: ReportedEvent;
  /** Events that count as one with it. */
  readonly merged?: readonly ReportedEvent[];
  /** For one that has no event. */
  readonly date?: IsoDate;
  /** For one that belongs in none of the report's own rows and figures: the name of a last row that holds it. */
  readonly apart?: string;
}

export interface EventEntry extends Entry {
  readonly event: ReportedEvent;
}

export interface Column {
  /** In exports and query strings. */
  readonly name: string;
  readonly heading: string;
}

/** A column in a list of entries. */
export interface Detail<E> extends Column {
  cellOf(entry: E): Cell;
  /** Whether its cells are dollars. */
  readonly isMoney?: boolean;
}

/** What a summary's rows are grouped by. */
export interface Dimension<E> extends Detail<E> {
  keyOf(entry: E): string | number;
}

/** A column of figures. The list behind a figure is chosen by the same test, so the two always agree. */
export interface Figure<E> extends Column {
  includes(entry: E): boolean;
  /** Criteria that, with the period and a row's keys, make the search find exactly the events behind the figure. */
  readonly search?: UrlParameters;
  /** Makes the figure money, and not a count. */
  centsOf?(entry: E): number;
}

/** Entries that leave the figures incomplete. They are counted in a notice, and not in a column. */
export interface Caution<E> extends Figure<E> {
  textFor(count: number): string;
}

export interface Summary<E> {
  readonly dimensions: readonly Dimension<E>[];
  readonly figures: readonly Figure<E>[];
  /** Makes the figures hours, and not counts. */
  minutesOf?(entry: E): number;
  /** A last column: some figures as a percentage of another. */
  readonly share?: Column & { readonly parts: readonly Figure<E>[]; readonly whole: Figure<E> };
  readonly caution?: Caution<E>;
  /** The figure whose largest rows come first. Otherwise rows go by name. */
  readonly rankedBy?: Figure<E>;
  readonly chart?: { readonly title: string; readonly parts: readonly Figure<E>[] };
}

export interface Report<E extends Entry = Entry> {
  readonly slug: string;
  readonly title: string;
  readonly purpose: string;
  /** How it counts, in the words that stand beneath it. */
  readonly rule: string;
  /** How columns that other modules added count. */
  readonly addedRules?: readonly string[];
  /** Whether it takes in the step's `leftOut` events too. */
  readonly countsEveryLanguage?: boolean;
  readonly scope?: Scope;
  readonly usualPeriod: Preset;
  /** What an entry is called. */
  readonly noun: string;
  /** Is given whole days. */
  entriesOf(events: readonly ReportedEvent[], step: Step): E[] | Promise<E[]>;
  readonly details: readonly Detail<E>[];
  /** Without one, the report is the list of its entries. */
  readonly summary?: Summary<E>;
}
