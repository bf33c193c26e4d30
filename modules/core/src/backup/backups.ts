import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { ClearError, type CommandInput, Configuration, injectable, section, Terminal } from '#mvc';
import { Clock } from '../calendar/clock';
import { withConnection } from '../database/connect';
import { Database } from '../database/database';
import type { SlowJob } from '../jobs/job';
import { counted } from '../text/words';
import { type BackupKind, expired, newBackupPath, type StoredBackup, storedBackups } from './backup-folder';
import { dump } from './dump';
import { restore } from './restore';

export const backupSettings = section(
  'backups',
  z.strictObject({
    nightly: z.boolean(),
    keep: z.strictObject({ days: z.int().min(1), weeks: z.int().min(0) }),
  }),
);

const OVERDUE_MS = 2 * 86_400_000;

@injectable()
export class Backups implements SlowJob {
  constructor(
    private readonly database: Database,
    private readonly configuration: Configuration,
    private readonly clock: Clock,
    private readonly terminal: Terminal,
  ) {}

  status(): { nightly: boolean; last: StoredBackup | undefined; isOverdue: boolean } {
    const { nightly } = this.configuration.get(backupSettings);
    const [last] = storedBackups(this.database.options.dataDirectory);
    return {
      nightly,
      last,
      isOverdue:
        nightly && last !== undefined && this.clock.now().getTime() - last.takenAt.getTime() > OVERDUE_MS,
    };
  }

  async runOutsideWrite(): Promise<void> {
    const { nightly, keep } = this.configuration.get(backupSettings);
    if (!nightly) return;
    await this.take(this.newPath('nightly'));
    for (const { file } of expired(storedBackups(this.database.options.dataDirectory), keep)) fs.rmSync(file);
  }

  async backUpCommand({ arguments: [given] }: CommandInput): Promise<void> {
    const file = given ? path.resolve(given) : this.newPath('manual');
    if (fs.existsSync(file)) throw new ClearError(`${file} already exists. Name a new file.`);
    if (!fs.existsSync(path.dirname(file)))
      throw new ClearError(`The folder ${path.dirname(file)} does not exist.`);
    await this.take(file);
    this.terminal.say(`The backup is ${file}`);
  }

  async restoreCommand({ arguments: [file = ''] }: CommandInput): Promise<void> {
    const count = await restore(this.database.options, file);
    this.terminal.say(`Restored ${counted(count, 'row')}. If a server is running, restart it.`);
  }

  private take(file: string): Promise<void> {
    return withConnection(this.database.options, (source) => dump(source, file));
  }

  private newPath(kind: BackupKind): string {
    return newBackupPath(this.database.options.dataDirectory, kind, this.clock.now());
  }
}
