import { type Actor, CATALOG_TABLES, Database } from '#core';
import { injectable } from '#mvc';
import { Records } from '../records/records';
import type { Choices } from './choices';
import type { ImportKind } from './kinds';
import { countOf, type Outcome } from './outcomes';
import { carryOut, type OnProgress, type Plan, planOf } from './plan';
import { type Reading, readingOf } from './reading';

export interface Attempt {
  readonly outcomes: readonly Outcome[];
  readonly digest: string;
  readonly isKept: boolean;
}

interface Options {
  /** Without it, nothing is saved. */
  readonly approves?: (digest: string) => boolean;
  /** Runs inside the write, before the rows are saved. */
  readonly beforeSaving?: () => Promise<void>;
  readonly onProgress: OnProgress;
}

/** All that can decide whether a row is refused, or what it changes. */
const TABLES_READ = [...CATALOG_TABLES, 'users'];

/** Rows are checked outside any write, so a preview holds up nobody, and an import only while it saves. */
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
  async attempt(actor: Actor, fileName: string, reading: Reading, options: Options): Promise<Attempt> {
    if (reading.problems.length > 0) return { outcomes: [], digest: '', isKept: false };
    const { approves, beforeSaving, onProgress } = options;
    const isWanted = ({ outcomes, digest }: Plan): boolean =>
      countOf(outcomes, 'refused') === 0 && Boolean(approves?.(digest));
    const revision = this.database.revisionOf(TABLES_READ);
    const first = await planOf(this.records, reading, fileName, onProgress);
    if (!isWanted(first)) return { outcomes: first.outcomes, digest: first.digest, isKept: false };

    return this.database.write(actor, async (work) => {
      const isCurrent = this.database.revisionOf(TABLES_READ) === revision;
      const plan = isCurrent ? first : await planOf(this.records, reading, fileName, onProgress);
      const isKept = isWanted(plan);
      if (isKept) {
        await beforeSaving?.();
        await carryOut(work, plan, onProgress);
      }
      return { outcomes: plan.outcomes, digest: plan.digest, isKept };
    });
  }
}
