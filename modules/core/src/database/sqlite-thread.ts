import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { QueryFailedError, QueryResult } from 'typeorm';
import { messageOf, packageRoot } from '#mvc';
import type { Call, Reply, ThreadOptions } from './sqlite-worker';
import type { WriteConnection } from './transaction';

/** The built file, even where this one runs as TypeScript: a thread can load only JavaScript. */
const WORKER = path.join(packageRoot, 'dist/modules/core/src/database/sqlite-worker.js');
const HEAP = { maxYoungGenerationSizeMb: 4 };

interface Running {
  readonly worker: Worker;
  readonly exited: Promise<void>;
  /** Replies come in the order of the calls. */
  readonly awaiting: ((reply: Reply) => void)[];
}

/**
 * A SQLite connection in a thread of its own. SQLite blocks while it works, waits for a lock or flushes to disk, and
 * on the main thread every page would wait with it.
 */
export class SqliteThread implements WriteConnection {
  readonly begin = 'BEGIN IMMEDIATE';
  private running: Running | undefined;
  private inTransaction = false;

  constructor(private readonly options: ThreadOptions) {}

  get queued(): number {
    return this.running?.awaiting.length ?? 0;
  }

  async query(sql: string, given: readonly unknown[] = []): Promise<QueryResult> {
    const parameters = given.map((value) => (typeof value === 'boolean' ? Number(value) : value));
    const reply = await this.send({ sql, parameters });
    this.inTransaction = reply.inTransaction;
    if ('failure' in reply)
      throw new QueryFailedError(
        sql,
        parameters,
        Object.assign(new Error(reply.failure.message), reply.failure),
      );
    return Object.assign(
      new QueryResult(),
      'rows' in reply
        ? { raw: reply.rows, records: reply.rows }
        : { raw: reply.lastInsertRowid, affected: reply.changes },
    );
  }

  isInTransaction(): Promise<boolean> {
    return Promise.resolve(this.inTransaction);
  }

  release(): Promise<void> {
    return Promise.resolve();
  }

  /** The next query opens it again. */
  async close(): Promise<void> {
    const { running } = this;
    this.running = undefined;
    running?.worker.ref();
    running?.worker.postMessage('close');
    await running?.exited;
    this.inTransaction = false;
  }

  private send(call: Call): Promise<Reply> {
    const { worker, awaiting } = (this.running ??= this.start());
    return new Promise((resolve) => {
      worker.postMessage(call);
      if (awaiting.push(resolve) === 1) worker.ref();
    });
  }

  private start(): Running {
    const worker = new Worker(WORKER, { workerData: this.options, resourceLimits: HEAP });
    const awaiting: Running['awaiting'] = [];
    let message = 'The connection has closed';
    worker.on('error', (error) => (message = messageOf(error)));
    worker.on('message', (reply: Reply) => {
      awaiting.shift()?.(reply);
      if (awaiting.length === 0 && this.running?.worker === worker) worker.unref();
    });
    const exited = new Promise<void>((resolve) =>
      worker.once('exit', () => {
        if (this.running?.worker === worker) this.running = undefined;
        for (const answer of awaiting.splice(0))
          answer({ failure: { message, code: 'SQLITE_CANTOPEN' }, inTransaction: false });
        resolve();
      }),
    );
    return { worker, exited, awaiting };
  }
}
