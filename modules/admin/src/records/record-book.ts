import {
  type Actor,
  type Changes,
  changesBetween,
  type Description,
  type FieldErrors,
  Form,
  insistOn,
  InvalidInput,
  type NewHistoryEntry,
  notesOn,
  StaleVersion,
  type Table,
  type Warning,
} from '#core';
import { NotFound, type Values } from '#mvc';
import type { Properties, Property, Text } from './property';
import type { Change, Context, RecordKind, Stored } from './record-kind';

export interface Saved<Details> {
  readonly outcome: 'added' | 'updated' | 'unchanged';
  readonly id: number;
  readonly details: Details;
  readonly changes: Changes;
  readonly warnings: readonly Warning[];
}

export type Checked<Details> = Omit<Saved<Details>, 'id'> & { readonly changed: readonly (keyof Details)[] };

export interface SaveOptions<Details> {
  /** The record to change, read inside the same write. Without it, one is added. */
  readonly before?: Stored<Details>;
  /** Keys of the warnings that the user has accepted. */
  readonly accepted?: readonly string[] | 'all';
  /** For the history. */
  readonly notes?: readonly string[];
}

/** Reads, checks and saves the records of one kind, for forms and imports alike. */
export class RecordBook<Details> {
  readonly entries: readonly [keyof Details & string, Property<unknown>][];
  private blank: Partial<Details> | undefined;

  constructor(
    readonly kind: RecordKind<Details>,
    readonly context: Context,
    readonly properties: Properties<Details>,
  ) {
    this.entries = Object.entries(properties) as [keyof Details & string, Property<unknown>][];
  }

  all(): Promise<Stored<Details>[]> {
    return this.kind.load(this.context);
  }

  async find(id: number): Promise<Stored<Details> | undefined> {
    return (await this.kind.load(this.context, id))[0];
  }

  async get(id: number): Promise<Stored<Details>> {
    const stored = await this.find(id);
    if (!stored) throw new NotFound(`There is no such ${this.kind.noun}. It may have been deleted.`);
    return stored;
  }

  nameOf(details: Details): string {
    return this.kind.nameOf(details, this.context.lists);
  }

  /** As a form holds them. Without details, a new record's. */
  valuesOf(details?: Details): Record<string, Text> {
    return Object.fromEntries(
      this.entries.map(([name, each]) => [name, details ? each.typed(details[name]) : (each.initial ?? '')]),
    );
  }

  describe(details: Details): Description {
    const description: Record<string, Text> = {};
    for (const [name, each] of this.entries) description[each.label] = each.shown(details[name]);
    return description;
  }

  /** The headers are the labels, and a cell with several values has "; " between them. */
  tableOf(records: readonly Stored<Details>[]): Table {
    const cellsOf = ({ details }: Stored<Details>): string[] =>
      this.entries.map(
        ([name, each]) => each.exported?.(details[name]) ?? [each.shown(details[name])].flat().join('; '),
      );
    return { columns: this.entries.map(([, { label }]) => label), rows: records.map(cellsOf) };
  }

  async locksOn(stored: Stored<Details> | undefined): Promise<FieldErrors> {
    return (stored && (await this.kind.locks?.(stored, this.context))) ?? {};
  }

  /**
   * Takes values as a form sends them: text, an id for a choice, "on" or "" for a flag. What is left out stays as it
   * is. It throws `InvalidInput`, `UnacceptedWarnings` or `StaleVersion`, and has then written nothing.
   */
  save(actor: Actor, values: Values, options: SaveOptions<Details> = {}): Promise<Saved<Details>> {
    const { before, accepted = [], notes = [] } = options;
    return this.context.database.write(actor, async (work) => {
      const { changed, ...checked } = await this.check(values, before);
      if (before && checked.outcome === 'unchanged') return { ...checked, id: before.id };
      if (accepted !== 'all') insistOn(checked.warnings, accepted);
      const id = await this.kind.store(work, this.changeOf(checked.details, before, changed));
      await work.record(this.entryOn(id, before, checked.changes, [...notes, ...notesOn(checked.warnings)]));
      return { ...checked, id };
    });
  }

  /** What saving these values would do. It only reads, and throws `InvalidInput`. */
  async check(values: Values, before?: Stored<Details>): Promise<Checked<Details>> {
    const { details, changed } = this.read(values, before);
    if (before && changed.length === 0)
      return { outcome: 'unchanged', details, changed, changes: {}, warnings: [] };

    const change = this.changeOf(details, before, changed);
    const locks = await this.locksOn(before);
    if (before) refuse(Object.fromEntries(changed.map((name) => [name, locks[name as string]])));
    refuse((await this.kind.errors?.(change)) ?? {});
    const warnings = (await this.kind.warnings?.(change)) ?? [];
    const changes = this.changesTo(before, details);
    return { outcome: before ? 'updated' : 'added', details, changed, changes, warnings };
  }

  changeOf(
    details: Details,
    before: Stored<Details> | undefined,
    changed: readonly (keyof Details)[],
  ): Change<Details> {
    return {
      ...this.context,
      details,
      before,
      changes: (...names) => names.some((name) => changed.includes(name)),
    };
  }

  changesTo(before: Stored<Details> | undefined, details: Details): Changes {
    return changesBetween(before ? this.describe(before.details) : {}, this.describe(details));
  }

  entryOn(
    id: number,
    before: Stored<Details> | undefined,
    changes: Changes,
    notes: readonly string[],
  ): NewHistoryEntry {
    const subjectVersion = (before?.version ?? 0) + 1;
    return {
      subject: this.kind.noun,
      subjectId: id,
      subjectVersion,
      action: before ? 'edited' : 'added',
      changes,
      notes,
    };
  }

  /** Deletes the record if nothing refers to it. Otherwise it returns the tables that do. */
  remove(actor: Actor, id: number, version: number): Promise<string[]> {
    return this.context.database.write(actor, async (work) => {
      const stored = await this.get(id);
      const tables = await this.kind.usedBy(stored, this.context);
      if (tables.length > 0) return tables;
      if (version !== stored.version) throw new StaleVersion();

      await this.kind.remove(work, stored);
      const nothing = Object.fromEntries(this.entries.map(([, { label }]) => [label, '']));
      const changes = changesBetween(this.describe(stored.details), nothing);
      await work.record({ subject: this.kind.noun, subjectId: id, action: 'deleted', changes });
      return [];
    });
  }

  /** A stored value that comes back untouched isn't checked again, since older data need not meet today's rules. */
  private read(values: Values, before?: Stored<Details>): { details: Details; changed: (keyof Details)[] } {
    const known: Partial<Details> = before?.details ?? (this.blank ??= this.readBlank());
    const isNew = ([name, each]: (typeof this.entries)[number], text: Text | undefined): boolean => {
      if (!before) return text !== undefined || !(name in known);
      return text !== undefined && JSON.stringify(text) !== JSON.stringify(each.typed(before.details[name]));
    };
    const touched = this.entries.filter((entry) => isNew(entry, values[entry[0]]));
    const form = new Form(
      Object.fromEntries(touched.map(([name, { initial = '' }]) => [name, values[name] ?? initial])),
    );
    const input = form.read(Object.fromEntries(touched.map(([name, { field }]) => [name, field])));
    refuse(Object.fromEntries(form.errors));
    const details = { ...known, ...input } as Details;
    const changed = before
      ? touched.filter((entry) => isNew(entry, entry[1].typed(details[entry[0]])))
      : this.entries;
    return { details, changed: changed.map(([name]) => name) };
  }

  /** What a new record has where nothing is given, read once for all the rows of an import. Required values stay out. */
  private readBlank(): Partial<Details> {
    const read = this.entries.map(
      ([name, { field, initial = '' }]) => [name, field.safeParse(initial)] as const,
    );
    return Object.fromEntries(
      read.flatMap(([name, { success, data }]) => (success ? [[name, data]] : [])),
    ) as Partial<Details>;
  }
}

function refuse(errors: FieldErrors): void {
  const found = Object.entries(errors).filter(([, message]) => message);
  if (found.length > 0) throw new InvalidInput(Object.fromEntries(found));
}
