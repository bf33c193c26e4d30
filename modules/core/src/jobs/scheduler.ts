import type { Logger } from '#mvc';
import type { CourtClock } from '../calendar/court-clock';
import type { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';
import type { Office } from '../settings/office';
import { type Job, type JobDefinition, latestTurn, type SlowJob } from './job';

type ScheduledJob = Omit<JobDefinition, 'job'> & { readonly job: Job | SlowJob };

/** Runs each job once for each turn, however many processes there are. Turns missed while it was down become one. */
export class Scheduler {
  constructor(
    private readonly jobs: readonly ScheduledJob[],
    private readonly database: Database,
    private readonly office: Office,
    private readonly clock: CourtClock,
    private readonly logger: Logger,
  ) {}

  /** A job that fails is undone, and is due again at the next call. */
  async runDue(): Promise<void> {
    await this.office.refresh();
    for (const scheduled of this.jobs) {
      const turn = latestTurn(scheduled, this.clock.now());
      if ((await this.lastTurnOf(scheduled)) >= turn) continue;
      await this.take(turn, scheduled).catch((error: unknown) =>
        this.logger.error({ err: error, job: scheduled.name }, 'job failed'),
      );
    }
  }

  private async take(turn: string, scheduled: ScheduledJob): Promise<void> {
    const { job } = scheduled;
    const isOurs = await this.database.write(SYSTEM, async (work) => {
      const last = await this.lastTurnOf(scheduled);
      if (last >= turn) return false;
      await work.housekeep('REPLACE INTO job_turns (name, turn) VALUES (?, ?)', [scheduled.name, turn]);
      // A job that is new here waits for its first turn.
      if (!last) return false;
      if ('run' in job) await job.run(work);
      return true;
    });
    if (isOurs && 'runOutsideWrite' in job) await job.runOutsideWrite();
  }

  private async lastTurnOf({ name }: ScheduledJob): Promise<string> {
    return (
      (await this.database.select<{ turn: string }>('SELECT turn FROM job_turns WHERE name = ?', [name]))[0]
        ?.turn ?? ''
    );
  }
}
