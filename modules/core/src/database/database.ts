import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityManager } from 'typeorm';
import type { Logger } from '#mvc';
import type { Clock } from '../calendar/clock';
import type { Actor } from '../history/history-entry';
import type { DatabaseOptions } from './connect';
import { type Connections, openConnections } from './connections';
import { isUnavailable, promptly, retryingDeadlocks } from './failures';
import { withFileLock, withMariaDbLock } from './process-lock';
import { keepingJoinOrder } from './query-plans';
import { ANY_RECORD, Revisions } from './revisions';
import { sharedRun } from './shared-run';
import { type TableTraits, tablesWith } from './table-traits';
import { inTransaction } from './transaction';
import { type SqlValue, UnitOfWork } from './unit-of-work';
import { WriteQueue } from './write-queue';

const ALL_RECORDS: readonly string[] = [ANY_RECORD];

const READ_REVISION = 'SELECT revision FROM write_lock WHERE id = 1';
/** SQLite's transaction has the lock from its start. MariaDB takes it with the first read. */
const READ_UNDER_LOCK = { sqlite: READ_REVISION, mariadb: `${READ_REVISION} FOR UPDATE` };
const LONG_HOLD_MS = 1000;

/**
 * Reads run side by side. Writes run one at a time across all processes, each in a transaction that first locks the
 * one row of `write_lock`. So a rule that a write checks still holds when it commits, on either database.
 */
export class Database {
  private revisions = new Revisions();
  private opened: Connections | undefined;
  private failures = 0;
  private readonly queue = new WriteQueue();
  private readonly current = new AsyncLocalStorage<{ work: UnitOfWork | undefined }>();
  private readonly catchUp = sharedRun(() =>
    promptly(this.readRevisions(READ_REVISION, (sql) => this.connections.select(sql, []))),
  );

  /** Notices what other processes have written. Every request begins with it. */
  readonly refresh = (): Promise<void> => promptly(this.catchUp());

  constructor(
    readonly options: DatabaseOptions,
    private readonly clock: Clock,
    private readonly logger?: Logger,
  ) {}

  /** For the rare query that the two spell differently. */
  get kind(): 'sqlite' | 'mariadb' {
    return this.options.url ? 'mariadb' : 'sqlite';
  }

  /** Rises with every committed change to a record. This is its value at the last `refresh()` or write. */
  get revision(): number {
    return this.revisions.of(ALL_RECORDS);
  }

  /** How many writes have failed because the database was away, busy or out of room. */
  get failedWrites(): number {
    return this.failures;
  }

  /** Likewise `revision`, for changes to these tables alone. */
  revisionOf(tables: readonly string[]): number {
    return this.revisions.of(tables);
  }

  tablesWith<Trait extends keyof TableTraits>(trait: Trait): ReturnType<typeof tablesWith<Trait>> {
    return tablesWith(this.connections.source, trait);
  }

  async open(): Promise<void> {
    this.opened = await openConnections(this.options);
    await this.refresh();
  }

  async close(): Promise<void> {
    await this.queue.emptied();
    await this.connections.close();
  }

  /** For reading entities. Inside a write, it sees that write's changes. */
  get reader(): Pick<
    EntityManager,
    'find' | 'findBy' | 'findOneBy' | 'exists' | 'existsBy' | 'countBy' | 'query'
  > {
    return this.current.getStore()?.work?.manager ?? this.connections.source.manager;
  }

  /** Likewise for a read that grows with the office's whole past, which must not hold up other pages. */
  get slowReader(): Database['reader'] {
    return this.current.getStore()?.work?.manager ?? this.connections.slowReader;
  }

  /**
   * On either database, CROSS JOIN fixes the order in which tables are read. `isFixed` has MariaDB keep the query
   * prepared. It has room for only so many, so this is for frequent ones whose text never varies. `isSlow` is for
   * what `slowReader` is for.
   */
  async select<Row>(
    query: string,
    parameters: readonly SqlValue[] = [],
    { isFixed = false, isSlow = false } = {},
  ): Promise<Row[]> {
    const sql = this.kind === 'mariadb' ? keepingJoinOrder(query) : query;
    return isSlow || this.current.getStore()?.work
      ? this.slowReader.query(sql, [...parameters])
      : (this.connections.select(sql, parameters, isFixed) as Promise<Row[]>);
  }

  /** The one way to change records. A write inside a write joins it, and a brief one goes before others that wait. */
  write<T>(actor: Actor, change: (work: UnitOfWork) => Promise<T>, { isBrief = false } = {}): Promise<T> {
    const outer = this.current.getStore()?.work;
    if (outer) return change(outer);
    return this.queue
      .run(() => retryingDeadlocks(() => this.transact(actor, change)), isBrief)
      .catch((error: unknown) => {
        if (isUnavailable(error)) this.failures++;
        throw error;
      });
  }

  /** For statements that can't be part of a transaction, such as VACUUM. They take their turn among the writes. */
  maintain(statements: readonly string[]): Promise<void> {
    return this.queue.run(async () => {
      const connection = this.connections.forWriting();
      try {
        for (const sql of statements) await connection.query(sql);
      } finally {
        await connection.release();
      }
    }, false);
  }

  /** Runs `task` unless some process is already running one of this name. It holds up no write. */
  async alone(name: string, task: () => Promise<void>): Promise<void> {
    await (this.options.url
      ? withMariaDbLock(this.connections.source, name, 0, task)
      : withFileLock(this.options.dataDirectory, name, task));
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
    const { source } = this.connections;
    let held: { work: UnitOfWork; since: number } | undefined;
    const { outcome, revisions } = await inTransaction(
      source,
      this.connections.forWriting(),
      async (manager) => {
        await this.readRevisions(READ_UNDER_LOCK[this.kind], (sql) => manager.query(sql));
        const before = this.revisions;
        const work = new UnitOfWork(manager, actor, this.clock.now());
        held = { work, since: performance.now() };
        const outcome = await this.within(work, change);
        if (work.changed.size === 0) return { outcome, revisions: before };

        const revisions = before.after(work.changed);
        await manager.query(
          'UPDATE write_lock SET revision = ?, by_table = ? WHERE id = 1',
          revisions.toRow(),
        );
        return { outcome, revisions };
      },
    ).finally(() => held && this.logIfLong(held.work, performance.now() - held.since));
    if (revisions.latest > this.revisions.latest) this.revisions = revisions;
    return outcome;
  }

  private logIfLong({ actor, changed }: UnitOfWork, ms: number): void {
    if (ms < LONG_HOLD_MS) return;
    const tables = [...changed].filter((table) => table !== ANY_RECORD);
    this.logger?.warn({ ms: Math.round(ms), user: actor.userId, tables }, 'write lock held for long');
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

  private get connections(): Connections {
    if (!this.opened) throw new Error('The database opens at bootstrap, which has not run.');
    return this.opened;
  }
}
