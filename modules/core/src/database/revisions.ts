/** Stands for every table that holds records, as against sessions and the like. */
export const ANY_RECORD = '*';

/** The one row of `write_lock`: a number that rises with each write, and what it was when each table last changed. */
export class Revisions {
  constructor(
    readonly latest = 0,
    private readonly byTable: Readonly<Record<string, number>> = {},
  ) {}

  static from(row: { revision: number; byTable: string }): Revisions {
    return new Revisions(row.revision, JSON.parse(row.byTable) as Record<string, number>);
  }

  /** When any of these last changed. */
  of(tables: readonly string[]): number {
    return tables.reduce((latest, table) => Math.max(latest, this.byTable[table] ?? 0), 0);
  }

  after(changed: ReadonlySet<string>): Revisions {
    const next = this.latest + 1;
    return new Revisions(next, {
      ...this.byTable,
      ...Object.fromEntries([...changed].map((table) => [table, next])),
    });
  }

  toRow(): [revision: number, byTable: string] {
    return [this.latest, JSON.stringify(this.byTable)];
  }
}
