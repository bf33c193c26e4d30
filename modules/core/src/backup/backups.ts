import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { ClearError, type CommandInput, Configuration, injectable, messageOf, section, Terminal } from '#mvc';
import { User } from '../accounts/user';
import { Clock } from '../calendar/clock';
import { placeOf, withConnection } from '../database/connect';
import { Database } from '../database/database';
import { type HistoryEntry, SYSTEM } from '../history/history-entry';
import type { SlowJob } from '../jobs/job';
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
    private readonly terminal: Terminal,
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

  async backUpCommand({ arguments: [given] }: CommandInput): Promise<void> {
    const named = given && path.resolve(given);
    if (named && fs.existsSync(named)) throw new ClearError(`${named} already exists. Name a new file.`);
    if (named && !fs.existsSync(path.dirname(named)))
      throw new ClearError(`The folder ${path.dirname(named)} does not exist.`);
    const file = await this.take('manual', named);
    const office = placeOf(this.database.options);
    this.terminal.say(`The backup is ${file}`);
    this.terminal.say(
      `It was taken from ${office}, and read back. It holds no keys: keep a copy of those too.`,
    );
    if (!(await this.database.reader.exists(User)))
      this.terminal.say(`Warning: that office has no users. Check that it is the one that you meant.`);
  }

  private async take(kind: 'nightly' | 'manual', named?: string): Promise<string> {
    const { options } = this.database;
    try {
      const file = named || newBackupPath(options.dataDirectory, kind, this.clock.now());
      const progress = kind === 'manual' ? (line: string) => this.terminal.progress?.(line) : undefined;
      await withConnection(options, (source) => dump(source, file, progress));
      await this.log.note(kind === 'nightly' ? 'taken nightly' : 'taken', file);
      return file;
    } catch (error) {
      await this.log.note(kind === 'nightly' ? 'failed nightly' : 'failed', messageOf(error));
      throw new ClearError(`No backup was taken: ${messageOf(error).replace(/\.$/, '')}.`);
    }
  }

  private async firstStart(): Promise<Date | undefined> {
    const sql = 'SELECT turn FROM job_turns WHERE name = ?';
    const [row] = await this.database.select<{ turn: string }>(sql, [FIRST_START]);
    return row && new Date(`${row.turn}Z`);
  }
}
