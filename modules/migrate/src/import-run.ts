import {
  type Conversion,
  type EntityClass,
  HistoryEntry,
  type LegacyImport,
  type OldData,
  type OldRow,
  type PastEntry,
  type StandIn,
  type UnitOfWork,
} from '#core';
import type { Terminal } from '#mvc';
import { noteHomeless, type Report, type Tally } from './report';
import { labelOf, type OldDatabase, tableOf } from './source/old-database';
import { type RowContext, SourceRow } from './source/source-row';
import { stampReader } from './source/stamps';
import { findOrAddStandIn } from './stand-ins';

export interface Choices {
  readonly timeZone: string;
  readonly vaultSecret: Buffer | undefined;
  readonly isDryRun: boolean;
}

const BATCH_SIZE = 500;
const ROWS_PER_PROGRESS_LINE = 25_000;

/** What one import has learned so far: which new id each old row has, and what there is to report. */
export class ImportRun implements LegacyImport {
  readonly report: Report = { tallies: [], oddities: [] };
  readonly isDryRun: boolean;
  readonly vaultSecret: Buffer | undefined;
  private readonly ids = new Map<string, Map<number, number>>();
  private readonly absorbed = new Map<string, Map<number, string>>();
  private readonly standIns = new Map<StandIn, number>();
  private readonly context: RowContext;

  constructor(
    readonly work: UnitOfWork,
    private readonly source: OldDatabase,
    { timeZone, vaultSecret, isDryRun }: Choices,
    thisYear: number,
    private readonly terminal: Terminal,
  ) {
    [this.vaultSecret, this.isDryRun] = [vaultSecret, isDryRun];
    this.context = {
      thisYear,
      readStamp: stampReader(timeZone),
      idsOf: (table) => this.idsOf(table),
      oddities: this.report.oddities,
    };
  }

  async copy<T extends object>(data: OldData, Entity: EntityClass<T>, convert: Conversion<T>): Promise<void> {
    const tally = await this.beginTally(data, this.work.manager.dataSource.getMetadata(Entity).tableName);
    const before = await this.work.manager.count(Entity);
    const ids = this.idsOf(tableOf(data));
    const batch: Partial<T>[] = [];
    for await (const row of this.rowsOf(data, tally)) {
      const values = await convert(row);
      if (!values) continue;
      if ('id' in values) ids.set(row.id, values.id as number);
      if (batch.push(values) === BATCH_SIZE) await this.work.insertAll(Entity, batch.splice(0));
    }
    await this.work.insertAll(Entity, batch);
    tally.added = (await this.work.manager.count(Entity)) - before;

    const missing = tally.old - tally.added - tally.merged - tally.leftOut;
    if (missing !== 0) throw new Error(`${missing} rows of ${tally.from} are not accounted for.`);
  }

  /** For a short list that has no table here, since its names become values in the rows that refer to it. */
  async absorb(table: string, column: string, into: string): Promise<ReadonlyMap<number | null, string>> {
    const names = this.absorbed.get(table) ?? new Map<number, string>();
    if (this.absorbed.has(table)) return names;
    this.absorbed.set(table, names);
    for await (const row of this.rowsOf(table, await this.beginTally(table, into))) {
      names.set(row.id, row.raw(column));
      noteHomeless(row, 'comments');
      row.mergeInto(row.id);
    }
    return names;
  }

  /** For a table whose rows are worth nothing here. */
  async passOver(table: string, reason: string): Promise<void> {
    for await (const row of this.rowsOf(table, await this.beginTally(table, ''))) row.leaveOut(reason);
  }

  async addHistory(entries: readonly PastEntry[]): Promise<void> {
    const blank = { channel: 'change', subjectId: null, changes: {}, notes: [] } as const;
    await this.work.insertAll(
      HistoryEntry,
      entries.map((entry) => ({ ...blank, ...entry })),
    );
  }

  async standIn(kind: StandIn): Promise<number> {
    const id = this.standIns.get(kind) ?? (await findOrAddStandIn(this, kind));
    this.standIns.set(kind, id);
    return id;
  }

  /** New ids by old id. */
  idsOf(table: string): Map<number, number> {
    const ids = this.ids.get(table) ?? new Map<number, number>();
    this.ids.set(table, ids);
    return ids;
  }

  private async beginTally(data: OldData, into: string): Promise<Tally> {
    const old = await this.source.count(data);
    const tally = { from: labelOf(data), old, into, added: 0, merged: 0, leftOut: 0 };
    this.report.tallies.push(tally);
    if (old > 0) this.terminal.say(`Reading ${tally.from}: ${old.toLocaleString('en-US')}`);
    return tally;
  }

  private async *rowsOf(data: OldData, tally: Tally): AsyncGenerator<OldRow> {
    let [count, previousKey] = [0, ''];
    for await (const values of this.source.rows(data)) {
      const row = new SourceRow(tableOf(data), values, tally, this.context, ++count);
      if (row.key === previousKey) row.leaveOut('it repeats the row before it');
      else yield row;
      previousKey = row.key;
      if (count % ROWS_PER_PROGRESS_LINE === 0) this.terminal.say(`  ${count.toLocaleString('en-US')} done`);
    }
  }
}
