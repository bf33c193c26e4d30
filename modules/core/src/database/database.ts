import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityManager } from 'typeorm';
import type { Clock } from '../calendar/clock';
import type { Actor } from '../history/history-entry';
import type { DatabaseOptions } from './connect';
import { type DataSources, openDataSources } from './data-sources';
import { retryingDeadlocks } from './failures';
import { keepingJoinOrder } from './query-plans';
import { ANY_RECORD, Revisions } from './revisions';
import { sharedRun } from './shared-run';
import { type SqlValue, UnitOfWork } from './unit-of-work';
import { WriteQueue } from './write-queue';

const ALL_RECORDS: readonly string[] = [ANY_RECORD];

/** Each takes the lock and reads the revision in one trip. */
const LOCKING = {
  sqlite: 'UPDATE write_lock SET revision = revision WHERE id = 1 RETURNING revision',
  mariadb: 'SELECT revision FROM write_lock WHERE id = 1 FOR UPDATE',
};

/**
 * Reads run side by side. Writes run one at a time across all processes, each in a transaction that first locks the
 * one row of `write_lock`. So a rule that a write checks still holds when it commits, on either database.
 */
export class Database {
  private revisions = new Revisions();
  private opened: DataSources | undefined;
  private readonly queue = new WriteQueue();
  private readonly current = new AsyncLocalStorage<{ work: UnitOfWork | undefined }>();

  /** Notices what other processes have written. Every request begins with it. */
  readonly refresh = sharedRun(() =>
    this.readRevisions('SELECT revision FROM write_lock WHERE id = 1', (sql) => this.sources.select(sql, [])),
  );

  constructor(
    readonly options: DatabaseOptions,
    private readonly clock: Clock,
  ) {}

  /** For the rare query that the two spell differently. */
  get kind(): 'sqlite' | 'mariadb' {
    return this.options.url ? 'mariadb' : 'sqlite';
  }

  /** Rises with every committed change to a record. This is its value at the last `refresh()` or write. */
  get revision(): number {
    return this.revisions.of(ALL_RECORDS);
  }

  async open(): Promise<void> {
    this.opened = await openDataSources(this.options);
    await this.refresh();
  }

  async close(): Promise<void> {
    await this.queue.emptied();
    for (const source of new Set([this.sources.reader, this.sources.writer])) await source.destroy();
  }

  /** For reading entities. Inside a write, it sees that write's changes. */
  get reader(): Pick<
    EntityManager,
    'find' | 'findBy' | 'findOneBy' | 'exists' | 'existsBy' | 'countBy' | 'query'
  > {
    return this.current.getStore()?.work?.manager ?? this.sources.reader.manager;
  }

  /**
   * On either database, CROSS JOIN fixes the order in which tables are read. `isFixed` has MariaDB keep the query
   * prepared. It has room for only so many, so this is for frequent ones whose text never varies.
   */
  async select<Row>(
    query: string,
    parameters: readonly SqlValue[] = [],
    { isFixed = false } = {},
  ): Promise<Row[]> {
    const sql = this.kind === 'mariadb' ? keepingJoinOrder(query) : query;
    const work = this.current.getStore()?.work;
    return work
      ? work.manager.query(sql, [...parameters])
      : (this.sources.select(sql, parameters, isFixed) as Promise<Row[]>);
  }

  /** The one way to change records. A write inside a write joins it, and a brief one goes before others that wait. */
  write<T>(actor: Actor, change: (work: UnitOfWork) => Promise<T>, { isBrief = false } = {}): Promise<T> {
    const outer = this.current.getStore()?.work;
    if (outer) return change(outer);
    return this.queue.run(() => retryingDeadlocks(() => this.transact(actor, change)), isBrief);
  }

  /** Keeps what `load` read until the next change to any record or, if `tables` names all that it reads, to those. */
  cached<T>(load: () => Promise<T>, tables = ALL_RECORDS): () => Promise<T> {
    let kept: { revision: number; value: Promise<T> } | undefined;
    return () => {
      const work = this.current.getStore()?.work;
      if (work && tables.some((table) => work.changed.has(table))) return load();
      const revision = this.revisions.of(tables);
      if (kept?.revision === revision) return kept.value;
      if (work) return load();
      kept = { revision, value: load() };
      kept.value.catch(() => (kept = undefined));
      return kept.value;
    };
  }

  /** Likewise for each of the last few keys, from the second time that it is asked for: many never are. */
  cachedBy<Key, T>(
    limit: number,
    load: (key: Key) => Promise<T>,
    tables = ALL_RECORDS,
  ): (key: Key) => Promise<T> {
    const kept = new Map<Key, (() => Promise<T>) | undefined>();
    return (key) => {
      if (!kept.has(key)) {
        if (kept.set(key, undefined).size > limit) kept.delete(kept.keys().next().value as Key);
        return load(key);
      }
      const read = kept.get(key) ?? this.cached(() => load(key), tables);
      kept.set(key, read);
      return read();
    };
  }

  private async transact<T>(actor: Actor, change: (work: UnitOfWork) => Promise<T>): Promise<T> {
    const { outcome, revisions } = await this.sources.writer.transaction(async (manager) => {
      await this.readRevisions(LOCKING[this.kind], (sql) => manager.query(sql));
      const before = this.revisions;
      const work = new UnitOfWork(manager, actor, this.clock.now());
      const outcome = await this.within(work, change);
      if (work.changed.size === 0) return { outcome, revisions: before };

      const revisions = before.after(work.changed);
      await manager.query('UPDATE write_lock SET revision = ?, by_table = ? WHERE id = 1', revisions.toRow());
      return { outcome, revisions };
    });
    if (revisions.latest > this.revisions.latest) this.revisions = revisions;
    return outcome;
  }

  private async within<T>(work: UnitOfWork, change: (work: UnitOfWork) => Promise<T>): Promise<T> {
    const scope: { work: UnitOfWork | undefined } = { work };
    try {
      return await this.current.run(scope, change, work);
    } finally {
      // A timer or promise that outlives the transaction still carries this scope.
      scope.work = undefined;
      // While it is enabled, every promise in the process pays for it. The next write enables it again.
      this.current.disable();
    }
  }

  private async readRevisions(probing: string, select: (sql: string) => Promise<unknown[]>): Promise<void> {
    const known = this.revisions;
    const [probe] = (await select(probing)) as [{ revision: number }];
    if (probe.revision === known.latest) return;
    const [row] = await select('SELECT revision, by_table AS byTable FROM write_lock WHERE id = 1');
    const read = Revisions.from(row as { revision: number; byTable: string });
    // A lower number is an answer that a write has overtaken, unless there was none: then the database was replaced.
    if (read.latest > this.revisions.latest || this.revisions === known) this.revisions = read;
  }

  private get sources(): DataSources {
    if (!this.opened) throw new Error('The database opens at bootstrap, which has not run.');
    return this.opened;
  }
}
