import type { Logger } from '#mvc';
import type { Clock } from '../calendar/clock';
import type { CourtClock } from '../calendar/court-clock';
import type { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';
import type { Office } from '../settings/office';
import { type Job, type JobDefinition, latestTurn, type SlowJob } from './job';

type ScheduledJob = Omit<JobDefinition, 'job'> & { readonly job: Job | SlowJob };

const SLOW_RETRY_MS = 60 * 60_000;

/** Runs each job once for each turn, however many processes there are. Turns missed while it was down become one. */
export class Scheduler {
  private readonly restingUntil = new Map<SlowJob, number>();

  constructor(
    private readonly jobs: readonly ScheduledJob[],
    private readonly database: Database,
    private readonly office: Office,
    private readonly clock: CourtClock,
    private readonly systemClock: Clock,
    private readonly logger: Logger,
  ) {}

  /** A job that fails is undone, and is due again at the next call. */
  async runDue(): Promise<void> {
    await this.office.refresh();
    for (const scheduled of this.jobs) {
      const turn = latestTurn(scheduled, this.clock.now());
      if ((await this.lastTurnOf(scheduled.name)) >= turn) continue;
      await this.take(turn, scheduled).catch((error: unknown) =>
        this.logger.error({ err: error, job: scheduled.name }, 'job failed'),
      );
    }
  }

  private take(turn: string, scheduled: ScheduledJob): Promise<void> {
    const { job } = scheduled;
    if ('run' in job)
      return this.database.write(SYSTEM, (work) => this.once(turn, scheduled, () => job.run(work)));
    if ((this.restingUntil.get(job) ?? 0) > this.systemClock.now().getTime()) return Promise.resolve();
    return this.database
      .alone(scheduled.name, () => this.once(turn, scheduled, () => job.runOutsideWrite()))
      .catch((error: unknown) => {
        this.restingUntil.set(job, this.systemClock.now().getTime() + SLOW_RETRY_MS);
        throw error;
      });
  }

  /** The turn is recorded last, so a job that is cut short is still due. One that is new here waits for its first turn. */
  private async once(turn: string, { name }: ScheduledJob, run: () => Promise<void>): Promise<void> {
    const last = await this.lastTurnOf(name);
    if (last >= turn) return;
    if (last) await run();
    await this.database.write(SYSTEM, (work) =>
      work.housekeep('REPLACE INTO job_turns (name, turn) VALUES (?, ?)', [name, turn]),
    );
  }

  private async lastTurnOf(name: string): Promise<string> {
    return (
      (await this.database.select<{ turn: string }>('SELECT turn FROM job_turns WHERE name = ?', [name]))[0]
        ?.turn ?? ''
    );
  }
}
