/** A row names a record that the list lacks. Normally the record was added after the list was read. */
export class MissingRecord extends Error {
  constructor(
    readonly list: unknown,
    id: number,
  ) {
    super(`There is no record ${id} in this list.`);
  }
}

/** A short list of records, in the order in which it is shown. */
export class Lookup<T extends { readonly id: number; readonly active: boolean }> {
  private readonly byId: ReadonlyMap<number, T>;

  constructor(readonly all: readonly T[]) {
    this.byId = new Map(all.map((record) => [record.id, record]));
  }

  /** For an id that a foreign key vouches for. */
  get(id: number): T {
    const record = this.byId.get(id);
    if (!record) throw new MissingRecord(this, id);
    return record;
  }

  find(id: number | null | undefined): T | undefined {
    return id ? this.byId.get(id) : undefined;
  }

  /** The active records, and any inactive ones that are already in use where the choice is offered. */
  offered(...inUse: (number | null | undefined)[]): T[] {
    return this.all.filter(({ id, active }) => active || inUse.includes(id));
  }
}
