import { type Actor, Database } from '#core';
import { injectable } from '#mvc';
import { Records } from '../records/records';
import type { Choices } from './choices';
import type { ImportKind } from './kinds';
import { countOf, type Outcome } from './outcomes';
import { type Reading, readingOf } from './reading';
import { cellsOf } from './rows/cells';
import { RowSaver } from './rows/row-saver';

export interface Attempt {
  readonly outcomes: readonly Outcome[];
  readonly isKept: boolean;
}

const ROWS_BETWEEN_PAUSES = 25;

class Undo extends Error {
  constructor(readonly outcomes: readonly Outcome[]) {
    super();
  }
}

/** A preview is the import itself, rolled back. So it meets every rule, also those between the file's own rows. */
@injectable()
export class Importer {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
  ) {}

  /** Throws `UnreadableFile`. */
  async read(kind: ImportKind, bytes: Buffer, choices: Choices): Promise<Reading> {
    return readingOf(kind, await this.records.open(kind.records), bytes, choices);
  }

  /** Keeps the changes only if no row is refused and `approves` says so. */
  async attempt(
    actor: Actor,
    fileName: string,
    reading: Reading,
    approves: (outcomes: readonly Outcome[]) => boolean,
  ): Promise<Attempt> {
    if (reading.problems.length > 0) return { outcomes: [], isKept: false };
    try {
      return await this.database.write(actor, async () => {
        const outcomes = await this.saveRows(actor, fileName, reading);
        if (countOf(outcomes, 'refused') > 0 || !approves(outcomes)) throw new Undo(outcomes);
        return { outcomes, isKept: true };
      });
    } catch (error) {
      if (error instanceof Undo) return { outcomes: error.outcomes, isKept: false };
      throw error;
    }
  }

  private async saveRows(actor: Actor, fileName: string, reading: Reading): Promise<Outcome[]> {
    const { kind, rows, mapping } = reading;
    const saver = new RowSaver(await this.records.open(kind.records), reading, actor, fileName);
    await saver.loadRecords();

    // Buildings go first, wherever they stand in the file.
    const rooms = new Set(
      mapping.includes('parentId') ? rows.filter((row) => cellsOf(row, mapping).parentId) : [],
    );
    const outcomes: Outcome[] = [];
    const saveAll = async (some: Iterable<(typeof rows)[number]>): Promise<void> => {
      for (const row of some) {
        // SQLite never waits, so without a pause no page would be served meanwhile.
        if (outcomes.push(await saver.save(row)) % ROWS_BETWEEN_PAUSES === 0) await new Promise(setImmediate);
      }
    };
    await saveAll(rows.filter((row) => !rooms.has(row)));
    if (rooms.size > 0) saver.reopen(await this.records.open(kind.records));
    await saveAll(rooms);
    return outcomes.sort((a, b) => a.row - b.row);
  }
}
