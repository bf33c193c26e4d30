import type {
  Database,
  FieldErrors,
  IsoDate,
  Lists,
  Option,
  Settings,
  UnitOfWork,
  Usage,
  Warning,
} from '#core';
import type { Values } from '#mvc';
import type { ComingEvents } from '#scheduling';
import type { Peers } from './peers';
import type { Properties } from './property';

export interface Context {
  readonly database: Database;
  readonly usage: Usage;
  readonly settings: Settings;
  readonly peers: Peers;
  readonly coming: ComingEvents;
  /** As they were when the book was opened. */
  readonly lists: Lists;
  readonly today: IsoDate;
}

export interface Stored<Details> {
  /** Below zero for a record that an import has checked, but not yet saved. */
  readonly id: number;
  readonly version: number;
  readonly details: Details;
  /** Where the record is a person. */
  readonly personId?: number | null;
  readonly accountId?: number | null;
}

export interface Change<Details> extends Context {
  readonly details: Details;
  /** Undefined for a new record. */
  readonly before: Stored<Details> | undefined;
  /** Whether any of these is new. A rule asks, so that it doesn't hold an old oddity against an unrelated edit. */
  readonly changes: (...names: (keyof Details)[]) => boolean;
}

export interface Filter<Details> {
  readonly name: string;
  readonly label: string;
  readonly options: readonly Option[];
  /** Hidden along with this property. */
  readonly about?: keyof Details & string;
  passes(details: Details, chosen: string, query: Values): boolean;
}

/** A tag beside a value. */
export interface Remark {
  readonly text: string;
  readonly tone?: 'warning' | 'danger';
}

/** All that sets one kind of record apart. `RecordBook` and the screens do the rest. */
export interface RecordKind<Details> {
  /** Its routes are named `<name>.list`, `<name>.show` and so on. */
  readonly name: string;
  readonly path: string;
  /** Also its subject in the history. */
  readonly noun: string;
  readonly title: string;
  /** A sentence under the list's title. */
  readonly about: string;
  /** What the list shows after the name. */
  readonly columns: readonly (keyof Details & string)[];
  /** Counts for the list, by label. Each query gives `id` and `count`. */
  readonly tallies?: Readonly<Record<string, string>>;
  /** A sentence about what a deletion takes along. */
  readonly deletedWithIt?: string;
  /** Whether the list links to the spreadsheet import, which knows the kind by its name. */
  readonly isImportable?: boolean;
  /** The parameter by which the event search takes its id. */
  readonly searchedAs?: string;
  /** What a link to the form for a new record may fill in. */
  readonly presets?: readonly string[];

  properties(context: Context): Properties<Details> | Promise<Properties<Details>>;
  nameOf(details: Details, lists: Lists): string;
  /** By property, or under `name` for the record as a whole. */
  remarks?(details: Details, context: Context): Readonly<Record<string, Remark | undefined>>;
  filters?(context: Context): Filter<Details>[];

  /** All in the list's order, or the one with this id. */
  load(context: Context, id?: number): Promise<Stored<Details>[]>;
  /** What can't be changed on this record, and why. */
  locks?(stored: Stored<Details>, context: Context): FieldErrors | Promise<FieldErrors>;
  errors?(change: Change<Details>): FieldErrors | Promise<FieldErrors>;
  warnings?(change: Change<Details>): Warning[] | Promise<Warning[]>;
  /** Inserts, or else updates and raises the version by one. Returns the id. */
  store(work: UnitOfWork, change: Change<Details>): Promise<number>;
  /** The tables with rows that keep it from being deleted. */
  usedBy(stored: Stored<Details>, context: Context): Promise<string[]>;
  remove(work: UnitOfWork, stored: Stored<Details>): Promise<void>;
}

/** For a kind that can be imported: `addAll` takes many new records at once, and returns their ids. */
export type ImportableKind<Details> = RecordKind<Details> & {
  addAll(work: UnitOfWork, records: readonly Details[], context: Context): Promise<number[]>;
};

/** Makes both ways of storing from one way to add and one to update. */
export function storage<Details>(
  addAll: ImportableKind<Details>['addAll'],
  update: (work: UnitOfWork, change: Change<Details>, before: Stored<Details>) => Promise<unknown>,
): Pick<ImportableKind<Details>, 'store' | 'addAll'> {
  return {
    addAll,
    async store(work, change) {
      if (!change.before) return (await addAll(work, [change.details], change))[0] as number;
      await update(work, change, change.before);
      return change.before.id;
    },
  };
}

/** Keeps the warnings that apply. Their text says exactly what is odd, so it serves as the key. */
export function warningsOf(...texts: (string | false | null | undefined)[]): Warning[] {
  return texts.flatMap((text) => (text ? { key: text, text } : []));
}
