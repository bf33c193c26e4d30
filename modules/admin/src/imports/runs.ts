import type { OnProgress } from './plan';

export interface Progress {
  readonly step: 'Reading' | Parameters<OnProgress>[0];
  readonly done: number;
  readonly total: number;
}

export function progressInWords({ step, done, total }: Progress): string {
  if (step === 'Reading') return 'Reading the file';
  const [soFar, all] = [done, total].map((count) => count.toLocaleString('en-US'));
  return `${step} ${step === 'Saving' ? 'record' : 'row'} ${soFar} of ${all}`;
}

/** How long a request waits before it shows the progress instead. */
const PATIENCE_MS = 3000;
/** How long a result waits for a browser that may have left. */
const KEPT_MS = 10 * 60_000;

/** A preview or an import, which may outlast the request that began it. */
export class Run<T> {
  progress: Progress = { step: 'Reading', done: 0, total: 0 };
  isFinished = false;
  readonly result: Promise<T>;
  readonly finished: Promise<void>;
  private readonly stopping = new AbortController();

  constructor(
    /** Tells what was asked for, so that asking again joins this run. */
    readonly key: string,
    readonly saves: boolean,
    work: (onProgress: OnProgress) => Promise<T>,
  ) {
    this.result = work((step, done, total) => {
      this.stopping.signal.throwIfAborted();
      this.progress = { step, done, total };
    });
    this.finished = this.result.catch(() => undefined).then(() => void (this.isFinished = true));
  }

  get isStopped(): boolean {
    return this.stopping.signal.aborted;
  }

  /** An import that was approved goes on. */
  stop(): void {
    if (!this.saves) this.stopping.abort();
  }

  async waitAWhile(): Promise<void> {
    let timer;
    await Promise.race([this.finished, new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)))]);
    clearTimeout(timer);
  }
}

/** This process's runs, one at most for each upload. Where the next request meets another process, that makes its own. */
export class Runs<T> {
  private readonly byUpload = new Map<string, Run<T>>();

  find(uploadId: string): Run<T> | undefined {
    return this.byUpload.get(uploadId);
  }

  /** Joins the run that is under way if it does the same, or is an import. Otherwise this takes its place. */
  start(uploadId: string, key: string, saves: boolean, work: (onProgress: OnProgress) => Promise<T>): Run<T> {
    const present = this.find(uploadId);
    if (present && (present.saves || (present.key === key && !present.isFinished))) return present;
    present?.stop();
    const run = new Run(key, saves, work);
    this.byUpload.set(uploadId, run);
    void run.finished.then(() => this.expire(uploadId, new WeakRef(run)));
    return run;
  }

  forget(uploadId: string, run: Run<T> | undefined = this.find(uploadId)): void {
    if (!run || this.find(uploadId) !== run) return;
    run.stop();
    this.byUpload.delete(uploadId);
  }

  /** A result can be large, so the timer must not be what keeps it. */
  private expire(uploadId: string, kept: WeakRef<Run<T>>): void {
    setTimeout(() => kept.deref() && this.forget(uploadId, kept.deref()), KEPT_MS).unref();
  }
}
