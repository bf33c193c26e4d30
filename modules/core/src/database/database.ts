import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityManager } from 'typeorm';
import type { Clock } from '../calendar/clock';
import type { Actor } from '../history/history-entry';
import type { DatabaseOptions } from './connect';
import { type DataSources, openDataSources } from './data-sources';
import { retryingDeadlocks } from './failures';
import { type SqlValue, UnitOfWork } from './unit-of-work';

/**
 * Reads run side by side. Writes run one at a time across all processes, each in a transaction that first locks the
 * one row of `write_lock`. So a rule that a write checks still holds when it commits, on either database.
 */
export class Database {
  /** Rises with every committed change. This is its value at the last `refresh()` or write. */
  revision = 0;
  private generation = 0;
  private opened: DataSources | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly current = new AsyncLocalStorage<{ work: UnitOfWork | undefined }>();

  constructor(
    readonly options: DatabaseOptions,
    private readonly clock: Clock,
  ) {}

  /** For the rare query that the two spell differently. */
  get kind(): 'sqlite' | 'mariadb' {
    return this.options.url ? 'mariadb' : 'sqlite';
  }

  async open(): Promise<void> {
    this.opened = await openDataSources(this.options);
    await this.refresh();
  }

  async close(): Promise<void> {
    await this.queue;
    for (const source of new Set([this.sources.reader, this.sources.writer])) await source.destroy();
  }

  /** For reading entities. Inside a write, it sees that write's changes. */
  get reader(): Pick<
    EntityManager,
    'find' | 'findBy' | 'findOneBy' | 'exists' | 'existsBy' | 'countBy' | 'query'
  > {
    return this.current.getStore()?.work?.manager ?? this.sources.reader.manager;
  }

  async select<Row>(sql: string, parameters: readonly SqlValue[] = []): Promise<Row[]> {
    const work = this.current.getStore()?.work;
    return work
      ? work.manager.query(sql, [...parameters])
      : (this.sources.select(sql, parameters) as Promise<Row[]>);
  }

  /** The one way to change records. A write inside a write joins it. */
  write<T>(actor: Actor, change: (work: UnitOfWork) => Promise<T>): Promise<T> {
    const outer = this.current.getStore()?.work;
    if (outer) return change(outer);
    const result = this.queue.then(() => retryingDeadlocks(() => this.transact(actor, change)));
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Notices what other processes have written. Every request begins with it. */
  async refresh(): Promise<number> {
    const [row] = await this.select<{ revision: number }>('SELECT revision FROM write_lock WHERE id = 1');
    return this.observe(row?.revision ?? 0);
  }

  /** Keeps what `load` read until the next change to any record. */
  cached<T>(load: () => Promise<T>): () => Promise<T> {
    let kept: { generation: number; value: Promise<T> } | undefined;
    return () => {
      const work = this.current.getStore()?.work;
      if (kept?.generation === this.generation && !work?.changedRecords) return kept.value;
      if (work) return load();
      kept = { generation: this.generation, value: load() };
      kept.value.catch(() => (kept = undefined));
      return kept.value;
    };
  }

  /** Likewise for each key, of which it keeps the last few that were loaded. */
  cachedBy<Key, T>(limit: number, load: (key: Key) => Promise<T>): (key: Key) => Promise<T> {
    const kept = new Map<Key, () => Promise<T>>();
    return (key) => {
      const read = kept.get(key) ?? this.cached(() => load(key));
      kept.set(key, read);
      if (kept.size > limit) kept.delete(kept.keys().next().value as Key);
      return read();
    };
  }

  private async transact<T>(actor: Actor, change: (work: UnitOfWork) => Promise<T>): Promise<T> {
    let revision = 0;
    const result = await this.sources.writer.transaction(async (manager) => {
      await manager.query('UPDATE write_lock SET revision = revision WHERE id = 1');
      const work = new UnitOfWork(manager, actor, this.clock.now());
      const scope: { work: UnitOfWork | undefined } = { work };
      try {
        return await this.current.run(scope, async () => {
          revision = await this.refresh();
          const outcome = await change(work);
          if (work.changedRecords)
            await manager.query('UPDATE write_lock SET revision = revision + 1 WHERE id = 1');
          revision += Number(work.changedRecords);
          return outcome;
        });
      } finally {
        // A timer or promise that outlives the transaction still carries this scope.
        scope.work = undefined;
        // While it is enabled, every promise in the process pays for it. The next write enables it again.
        this.current.disable();
      }
    });
    this.observe(revision);
    return result;
  }

  private observe(revision: number): number {
    if (revision !== this.revision) this.generation++;
    return (this.revision = revision);
  }

  private get sources(): DataSources {
    if (!this.opened) throw new Error('The database opens at bootstrap, which has not run.');
    return this.opened;
  }
}
