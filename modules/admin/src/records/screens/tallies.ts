import { Database } from '#core';
import { injectable } from '#mvc';

export interface Tally {
  readonly label: string;
  readonly counts: ReadonlyMap<number, number>;
}

const QUERIES_KEPT = 20;

/** Counting reads every event, so the counts are kept until the next change. */
@injectable()
export class Tallies {
  private readonly countsBy: (sql: string) => Promise<Tally['counts']>;

  constructor(database: Database) {
    this.countsBy = database.cachedBy(QUERIES_KEPT, async (sql: string) => {
      const rows = await database.select<{ id: number; count: number }>(sql, [], { isSlow: true });
      return new Map(rows.map(({ id, count }) => [id, Number(count)]));
    });
  }

  of(queries: Readonly<Record<string, string>> = {}): Promise<Tally[]> {
    return Promise.all(
      Object.entries(queries).map(async ([label, sql]) => ({ label, counts: await this.countsBy(sql) })),
    );
  }
}
