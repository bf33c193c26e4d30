import { injectable, Terminal } from '#mvc';
import { Database } from '../database/database';
import { tablesWith } from '../database/table-traits';
import type { UnitOfWork } from '../database/unit-of-work';
import { SYSTEM } from '../history/history-entry';
import { counted } from '../text/words';

/** Call it after a person's address has changed. The links are deleted, or putting the address back would revive them. */
export async function endLinksToOldAddress(
  work: UnitOfWork,
  personId: number,
  emailKey: string,
): Promise<void> {
  for (const [table, person] of tablesWith(work.manager.dataSource, 'mailedTo'))
    await work.housekeep(`DELETE FROM ${table} WHERE ${person} = ? AND email_key <> ?`, [personId, emailKey]);
}

/** Every kind of link that admits its holder, whichever module makes it. */
@injectable()
export class AccessLinks {
  constructor(
    private readonly database: Database,
    private readonly terminal: Terminal,
  ) {}

  async count(): Promise<number> {
    const counts = this.tables().map((table) => `(SELECT COUNT(*) FROM ${table})`);
    const [row] = await this.database.select<{ count: number }>(`SELECT ${counts.join(' + ')} AS count`);
    return Number(row?.count);
  }

  async revokeAll(): Promise<void> {
    const links = await this.database.write(SYSTEM, async (work) => {
      const notes = [counted(await this.count(), 'link')];
      for (const table of this.tables()) await work.housekeep(`DELETE FROM ${table}`, []);
      await work.record({ channel: 'security', subject: 'links', action: 'all revoked', notes });
      return notes.join();
    });
    this.terminal.say(
      `Revoked ${links}. Interpreters get a new one with their next mail, and calendars must be subscribed to again.`,
    );
  }

  private tables(): string[] {
    return [...this.database.tablesWith('isAccessLink').keys()];
  }
}
