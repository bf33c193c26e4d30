import { In, IsNull } from 'typeorm';
import { injectable, Logger } from '#mvc';
import { Database } from '../database/database';
import { HistoryEntry, SYSTEM } from '../history/history-entry';

type Action = 'taken' | 'taken nightly' | 'failed' | 'failed nightly' | 'restored';

/** Backups and restores, in the security log and the server's own. */
@injectable()
export class BackupLog {
  constructor(
    private readonly database: Database,
    private readonly logger: Logger,
  ) {}

  /** A command says the rest in its own words. It never throws: a backup is worth most just when the database can no longer be written to. */
  async note(action: Action, ...notes: string[]): Promise<void> {
    this.logger[action.startsWith('failed') ? 'warn' : action === 'taken nightly' ? 'info' : 'debug'](
      { notes },
      `backup ${action}`,
    );
    await this.database
      .write(SYSTEM, (work) => work.record({ channel: 'security', subject: 'backup', action, notes }))
      .catch((error: unknown) => this.logger.warn({ err: error }, 'backup not recorded'));
  }

  /** Undefined unless the latest nightly backup failed. */
  async nightlyFailure(): Promise<HistoryEntry | undefined> {
    const [last] = await this.database.reader.find(HistoryEntry, {
      where: {
        subject: 'backup',
        subjectId: IsNull(),
        action: In<Action>(['taken nightly', 'failed nightly']),
      },
      order: { id: 'DESC' },
      take: 1,
    });
    return last?.action === 'failed nightly' ? last : undefined;
  }
}
