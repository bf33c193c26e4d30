import { injectable } from '#mvc';
import { SYSTEM } from '../history/history-entry';
import { Database } from './database';
import { promptly, Unavailable } from './failures';
import { sharedRun } from './shared-run';

/** More than a save writes, since a disk that is nearly full may still take a few bytes. */
const TRIAL_BYTES = 1_000_000;

@injectable()
export class DatabaseHealth {
  private readonly tryWriting = sharedRun(() => this.writeTrial());
  private failuresSeen = 0;
  /** Damage doesn't pass, and a restore needs a restart. */
  hasSeenDamage = false;

  constructor(private readonly database: Database) {}

  /** Throws while writes fail. After a failure it makes a write of its own, so that it needs no user's to recover. */
  async check(): Promise<void> {
    if (this.hasSeenDamage) throw new Unavailable('The database file is damaged.');
    if (this.database.failedWrites > this.failuresSeen) await promptly(this.tryWriting());
  }

  private async writeTrial(): Promise<void> {
    const failures = this.database.failedWrites;
    if (failures === this.failuresSeen) return;
    await this.database.write(SYSTEM, async (work) => {
      const trial = "REPLACE INTO sessions (id, data, expires_at) VALUES ('trial', ?, 0)";
      await work.housekeep(trial, ['x'.repeat(TRIAL_BYTES)]);
      await work.housekeep("DELETE FROM sessions WHERE id = 'trial'", []);
    });
    this.failuresSeen = failures;
  }
}
