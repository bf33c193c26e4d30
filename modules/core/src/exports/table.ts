export type Cell = string | number | null;

export interface Table {
  readonly columns: readonly string[];
  /** A generator is drawn on only as fast as the download goes, so a long one should read in steps. */
  readonly rows: Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>;
}

const BATCH_SIZE = 500;

/** The header and the rows, some hundreds at a time. */
export async function* batchesOf({ columns, rows }: Table): AsyncGenerator<(readonly Cell[])[]> {
  const batch: (readonly Cell[])[] = [columns];
  for await (const row of rows) {
    if (batch.push(row) < BATCH_SIZE) continue;
    yield batch.splice(0);
    // SQLite never waits, so without this other requests would.
    await new Promise(setImmediate);
  }
  yield batch;
}
