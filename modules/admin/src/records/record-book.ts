import {
  type Actor,
  type Changes,
  changesBetween,
  type Description,
  type FieldErrors,
  Form,
  insistOn,
  InvalidInput,
  notesOn,
  StaleVersion,
  type Table,
  type Warning,
} from '#core';
import { HttpError, type Values } from '#mvc';
import type { Properties, Property, Text } from './property';
import type { Change, Context, RecordKind, Stored } from './record-kind';

export interface Saved<Details> {
  readonly outcome: 'added' | 'updated' | 'unchanged';
  readonly id: number;
  readonly details: Details;
  readonly changes: Changes;
  readonly warnings: readonly Warning[];
}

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
  private readonly entries: [keyof Details & string, Property<unknown>][];

  constructor(
    readonly kind: RecordKind<Details>,
    readonly context: Context,
    readonly properties: Properties<Details>,
  ) {
    this.entries = Object.entries(properties) as typeof this.entries;
  }

  all(): Promise<Stored<Details>[]> {
    return this.kind.load(this.context);
  }

  async find(id: number): Promise<Stored<Details> | undefined> {
    return (await this.kind.load(this.context, id))[0];
  }

  async get(id: number): Promise<Stored<Details>> {
    const stored = await this.find(id);
    if (!stored) throw new HttpError(404, `There is no such ${this.kind.noun}. It may have been deleted.`);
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
    return Object.fromEntries(this.entries.map(([name, each]) => [each.label, each.shown(details[name])]));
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
      const { details, changed } = this.read(values, before);
      if (before && changed.length === 0)
        return { outcome: 'unchanged', id: before.id, details, changes: {}, warnings: [] };

      const change: Change<Details> = {
        ...this.context,
        details,
        before,
        changes: (...names) => names.some((name) => changed.includes(name)),
      };
      const locks = await this.locksOn(before);
      refuse(Object.fromEntries(changed.map((name) => [name, locks[name as string]])));
      refuse((await this.kind.errors?.(change)) ?? {});
      const warnings = (await this.kind.warnings?.(change)) ?? [];
      if (accepted !== 'all') insistOn(warnings, accepted);

      const id = await this.kind.store(work, change);
      const changes = changesBetween(before ? this.describe(before.details) : {}, this.describe(details));
      await work.record({
        subject: this.kind.noun,
        subjectId: id,
        subjectVersion: (before?.version ?? 0) + 1,
        action: before ? 'edited' : 'added',
        changes,
        notes: [...notes, ...notesOn(warnings)],
      });
      return { outcome: before ? 'updated' : 'added', id, details, changes, warnings };
    });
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
    const current = this.valuesOf(before?.details);
    const isNew = (name: string, text: Text | undefined): boolean =>
      !before || (text !== undefined && JSON.stringify(text) !== JSON.stringify(current[name]));

    const touched = this.entries.filter(([name]) => isNew(name, values[name]));
    const form = new Form(Object.fromEntries(touched.map(([name]) => [name, values[name] ?? current[name]])));
    const input = form.read(Object.fromEntries(touched.map(([name, { field }]) => [name, field])));
    refuse(Object.fromEntries(form.errors));

    const details = { ...before?.details, ...input } as Details;
    const changed = touched.filter(([name, each]) => isNew(name, each.typed(details[name])));
    return { details, changed: changed.map(([name]) => name) };
  }
}

function refuse(errors: FieldErrors): void {
  const found = Object.entries(errors).filter(([, message]) => message);
  if (found.length > 0) throw new InvalidInput(Object.fromEntries(found));
}
