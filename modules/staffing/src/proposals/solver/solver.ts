import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { z } from 'zod';
import { type Logger, packageRoot, section, TooOften } from '#mvc';
import { greedyPlan } from './greedy';
import { AIMS, type Limits, type SolverInput, type Solution } from './solver-input';

const seconds = z.number().positive().max(120);

export const solverLimits = section(
  'proposals',
  z.strictObject({ timeLimitSeconds: seconds, usualSeconds: seconds }),
);

export interface Outcome extends Solution {
  /** The solver broke down, and the plan is the best from before that. */
  readonly failed: boolean;
}

/** The built file, even where this one runs as TypeScript: a thread can load only JavaScript. */
const WORKER = path.join(packageRoot, 'dist/modules/staffing/src/proposals/solver/worker.js');

const HEAP = { maxYoungGenerationSizeMb: 2, maxOldGenerationSizeMb: 128 };

const LONGEST_QUEUE = 4;

/** For a thread to start, and for HiGHS to notice its own limit. */
const GRACE_SECONDS = 3;

/** Solves one input at a time, each in a thread that ends with it and so gives its memory back. */
export class Solver {
  private readonly pending = new Map<string, Promise<Outcome>>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly limits: Limits,
    private readonly logger: Logger,
  ) {}

  /** Those who bring the same input share one answer. */
  async solve(input: SolverInput): Promise<Outcome> {
    if (input.pairings.length === 0) return { plan: [], proven: AIMS, failed: false };
    const key = JSON.stringify(input);
    return this.pending.get(key) ?? this.enqueue(key, input);
  }

  private enqueue(key: string, input: SolverInput): Promise<Outcome> {
    if (this.pending.size >= LONGEST_QUEUE)
      throw new TooOften('Several other days are being worked out just now. Try again in a moment.');
    const outcome = this.last.then(() => this.run(input)).finally(() => this.pending.delete(key));
    this.pending.set(key, outcome);
    this.last = outcome.catch(() => undefined);
    return outcome;
  }

  private async run(input: SolverInput): Promise<Outcome> {
    let best: Solution | undefined;
    let failed = false;
    let timer;
    try {
      const worker = new Worker(WORKER, {
        workerData: { input, limits: this.limits },
        resourceLimits: HEAP,
      });
      worker.on('message', (solution: Solution) => (best = solution));
      timer = setTimeout(
        () => void worker.terminate(),
        (this.limits.timeLimitSeconds + GRACE_SECONDS) * 1000,
      );
      await once(worker, 'exit');
    } catch (error) {
      this.logger.error({ err: error }, 'The solver failed');
      failed = true;
    } finally {
      clearTimeout(timer);
    }
    return { ...(best ?? { plan: greedyPlan(input), proven: [] }), failed };
  }
}
