import fs from 'node:fs';
import path from 'node:path';
import { ClearError, type CommandInput, injectable, Terminal } from '#mvc';
import { User } from '../accounts/user';
import { placeOf, withConnection } from '../database/connect';
import { Database } from '../database/database';
import { insistOnOffice } from '../database/existing-office';
import { appliedMigrations } from '../database/introspection';
import { ClearSecrets } from '../keys/clear-secrets';
import { Backups } from './backups';
import { refuseUnfinishedRestore } from './unfinished-restore';

const IN_CLEAR =
  'the backup may hold two-step keys and unsent private links in clear, as format 1 stored them.';
const OTHER_VERSION = `that office is of another version, and was left as it is. If it is older, ${IN_CLEAR}`;

/** Unlike other commands it never migrates, since a backup is what one takes before an upgrade. */
@injectable()
export class BackupCommand {
  constructor(
    private readonly database: Database,
    private readonly backups: Backups,
    private readonly clearSecrets: ClearSecrets,
    private readonly terminal: Terminal,
  ) {}

  async run({ arguments: [given] }: CommandInput): Promise<void> {
    const { options } = this.database;
    refuseUnfinishedRestore(options);
    await insistOnOffice(options);
    const named = given && path.resolve(given);
    if (named && fs.existsSync(named)) throw new ClearError(`${named} already exists. Name a new file.`);
    if (named && !fs.existsSync(path.dirname(named)))
      throw new ClearError(`The folder ${path.dirname(named)} does not exist.`);

    const applied = await withConnection(options, ({ manager }) => appliedMigrations(manager));
    const isCurrent = applied.length === options.migrations.length;
    if (isCurrent) await this.database.open();
    try {
      const file = await this.backups.take(
        'manual',
        named,
        (line) => this.terminal.progress?.(line),
        isCurrent,
      );
      this.terminal.say(`The backup is ${file}`);
      this.terminal.say(
        `It was taken from ${placeOf(options)}, and read back. It holds no keys: keep a copy of those too.`,
      );
      for (const warning of isCurrent ? await this.warnings() : [OTHER_VERSION])
        this.terminal.say(`Warning: ${warning}`);
    } finally {
      if (isCurrent) await this.database.close();
    }
  }

  private async warnings(): Promise<string[]> {
    return [
      ...((await this.database.reader.exists(User))
        ? []
        : ['that office has no users. Check that it is the one that you meant.']),
      ...((await this.clearSecrets.mayExist()) ? [`${IN_CLEAR} Run db:migrate, then take another.`] : []),
    ];
  }
}
