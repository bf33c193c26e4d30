import fs from 'node:fs';
import { z } from 'zod';
import { ClearError, Configuration, injectable, section } from '#mvc';
import { Clock } from '../calendar/clock';
import { withConnection } from '../database/connect';
import { Database } from '../database/database';
import { reasonOf } from '../database/failures';
import { type HistoryEntry, SYSTEM } from '../history/history-entry';
import type { SlowJob } from '../jobs/job';
import type { Progress } from './backup-file';
import {
  expired,
  newBackupPath,
  removePartialFiles,
  type StoredBackup,
  storedBackups,
} from './backup-folder';
import { BackupLog } from './backup-log';
import { dump } from './dump';

export const backupSettings = section(
  'backups',
  z.strictObject({
    nightly: z.boolean(),
    keep: z.strictObject({ days: z.int().min(1), weeks: z.int().min(0) }),
  }),
);

const OVERDUE_MS = 2 * 86_400_000;
const FIRST_START = 'first start';

export interface BackupReport {
  readonly nightly: boolean;
  readonly last: StoredBackup | undefined;
  readonly failure: HistoryEntry | undefined;
  readonly isOverdue: boolean;
}

@injectable()
export class Backups implements SlowJob {
  constructor(
    private readonly database: Database,
    private readonly log: BackupLog,
    private readonly configuration: Configuration,
    private readonly clock: Clock,
  ) {}

  /** Only a nightly backup shows that the nightly ones work. */
  async status(): Promise<BackupReport> {
    const { nightly } = this.configuration.get(backupSettings);
    const stored = storedBackups(this.database.options.dataDirectory);
    const since = stored.find(({ kind }) => kind === 'nightly')?.takenAt ?? (await this.firstStart());
    return {
      nightly,
      last: stored[0],
      failure: nightly ? await this.log.nightlyFailure() : undefined,
      isOverdue: nightly && since !== undefined && this.clock.now().getTime() - since.getTime() > OVERDUE_MS,
    };
  }

  /** Listens to the listening event, so that a backup can be overdue although none was ever tried. */
  async noteFirstStart(): Promise<void> {
    if (await this.firstStart()) return;
    const row = [FIRST_START, this.clock.now().toISOString().slice(0, 16)];
    await this.database
      .write(SYSTEM, (work) => work.housekeep('REPLACE INTO job_turns (name, turn) VALUES (?, ?)', row))
      // A server whose disk is full must still start, and show the schedule.
      .catch(() => undefined);
  }

  async runOutsideWrite(): Promise<void> {
    const { nightly, keep } = this.configuration.get(backupSettings);
    if (!nightly) return;
    const { dataDirectory } = this.database.options;
    removePartialFiles(dataDirectory);
    await this.take('nightly');
    for (const { file } of expired(storedBackups(dataDirectory), keep)) fs.rmSync(file);
  }

  async take(
    kind: 'nightly' | 'manual',
    named?: string,
    progress?: Progress,
    isLogged = true,
  ): Promise<string> {
    const { options } = this.database;
    try {
      const file = named || newBackupPath(options.dataDirectory, kind, this.clock.now());
      await withConnection(options, (source) => dump(source, file, progress));
      if (isLogged) await this.log.note(kind === 'nightly' ? 'taken nightly' : 'taken', file);
      return file;
    } catch (error) {
      if (isLogged) await this.log.note(kind === 'nightly' ? 'failed nightly' : 'failed', reasonOf(error));
      throw new ClearError(`No backup was taken: ${reasonOf(error).replace(/\.$/, '')}.`);
    }
  }

  private async firstStart(): Promise<Date | undefined> {
    const sql = 'SELECT turn FROM job_turns WHERE name = ?';
    const [row] = await this.database.select<{ turn: string }>(sql, [FIRST_START]);
    return row && new Date(`${row.turn}Z`);
  }
}
