import { injectable } from '#mvc';
import { Database } from '../database/database';
import { StaleVersion } from '../database/unit-of-work';
import { changesBetween, type Description } from '../history/changes';
import type { Actor } from '../history/history-entry';
import { Setting } from './setting';

export interface SettingsGroup<T extends object> {
  readonly name: string;
  readonly defaults: T;
  describe(values: T): Description;
}

@injectable()
export class Settings {
  private readonly stored: () => Promise<Setting[]>;

  constructor(private readonly database: Database) {
    this.stored = database.cached(() => database.reader.find(Setting), ['settings']);
  }

  /** A group that was never saved has version 0. */
  async read<T extends object>(group: SettingsGroup<T>): Promise<{ values: T; version: number }> {
    const row = await this.rowOf(group.name);
    return { values: { ...group.defaults, ...row?.value }, version: row?.version ?? 0 };
  }

  /** With `version`, refuses to overwrite a later save. */
  save<T extends object>(
    actor: Actor,
    group: SettingsGroup<T>,
    changed: Partial<T>,
    version?: number,
  ): Promise<void> {
    return this.database.write(actor, async (work) => {
      const before = await this.read(group);
      if (version !== undefined && version !== before.version) throw new StaleVersion();
      const value = { ...before.values, ...changed };
      const changes = changesBetween(group.describe(before.values), group.describe(value));
      if (Object.keys(changes).length === 0) return;

      const row = await this.rowOf(group.name);
      if (row) await work.update(Setting, row, { value });
      const subjectId = row?.id ?? (await work.insert(Setting, { name: group.name, value }));
      await work.record({
        subject: 'settings',
        subjectId,
        subjectVersion: before.version + 1,
        action: 'changed',
        changes,
      });
    });
  }

  private async rowOf(name: string): Promise<Setting | undefined> {
    return (await this.stored()).find((row) => row.name === name);
  }
}
