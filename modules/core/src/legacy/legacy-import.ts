import { ExtensionPoint, type ModuleConfig, type Token } from '#mvc';
import type { EntityClass } from '../database/database-settings';
import type { UnitOfWork } from '../database/unit-of-work';
import type { HistoryEntry, NewHistoryEntry } from '../history/history-entry';
import type { OldRow } from './old-row';

/** A table of the predecessor's database, or only those of its rows that have a value in one of some columns. */
export type OldData = string | { readonly table: string; readonly having: readonly string[] };

/** Gives the new row, or what `row.mergeInto()` or `row.leaveOut()` returns. */
export type Conversion<T> = (row: OldRow) => Partial<T> | undefined | Promise<Partial<T> | undefined>;

export type PastEntry = NewHistoryEntry & Pick<HistoryEntry, 'recordedAt' | 'userId'>;

export type StandIn = 'language' | 'eventType' | 'locationType' | 'hat' | 'judge' | 'person';

/** One import of an InterpretersOffice database, as its steps see it. */
export interface LegacyImport {
  readonly work: UnitOfWork;
  /** Then the transaction is rolled back, and a step must change nothing outside it. */
  readonly isDryRun: boolean;
  readonly vaultSecret: Buffer | undefined;

  /** Streams old rows into a table of ours, and counts both sides. A new row's `id` is what `row.link()` later finds. */
  copy<T extends object>(data: OldData, Entity: EntityClass<T>, convert: Conversion<T>): Promise<void>;
  addHistory(entries: readonly PastEntry[]): Promise<void>;
  /** The id of a record named "(unknown)", for a row that must have a link and has lost it. */
  standIn(kind: StandIn): Promise<number>;
}

export interface LegacyStep {
  run(legacy: LegacyImport): Promise<void>;
}

export interface LegacyClaim {
  readonly module: string;
  readonly step: Token<LegacyStep>;
  readonly holds: readonly OldData[];
}

/** They run in module order and in one transaction, after people and events have come over. */
export const legacySteps = new ExtensionPoint<Token<LegacyStep>>();

/** Known even while a module is off, so that its data is never passed over unnoticed. */
export const legacyClaims = new ExtensionPoint<LegacyClaim>({ keptWhenOff: true });

/** A module's part in `import:legacy`. */
export function legacyPart(claim: LegacyClaim): NonNullable<ModuleConfig['contributions']> {
  return [legacySteps.add(claim.step), legacyClaims.add(claim)];
}
