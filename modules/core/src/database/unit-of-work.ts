import type { EntityManager, FindOptionsWhere, QueryDeepPartialEntity } from 'typeorm';
import { type Actor, HistoryEntry, type NewHistoryEntry } from '../history/history-entry';
import type { EntityClass } from './database-settings';
import { ANY_RECORD } from './revisions';
import type { Versioned } from './versioned';

export type SqlValue = string | number | null;

export class StaleVersion extends Error {}

const PARAMETERS_PER_STATEMENT = 5000;

/** One transaction: a change, and the history entry that tells of it. */
export class UnitOfWork {
  /** The tables that it has changed, for the caches. */
  readonly changed = new Set<string>();

  constructor(
    readonly manager: EntityManager,
    readonly actor: Actor,
    readonly now: Date,
  ) {}

  async insert<T extends { id: number }>(Entity: EntityClass<T>, values: Partial<T>): Promise<number> {
    this.noteChangeTo(Entity);
    const { identifiers } = await this.manager.insert(Entity, { ...values } as QueryDeepPartialEntity<T>);
    return (identifiers[0] as { id: number }).id;
  }

  /** Skips TypeORM's query builder, which is slow by the thousand. The first row decides which columns are set. */
  async insertAll<T extends object>(Entity: EntityClass<T>, rows: readonly Partial<T>[]): Promise<void> {
    const [first] = rows;
    if (!first) return;
    this.noteChangeTo(Entity);
    const { driver } = this.manager.dataSource;
    const table = this.manager.dataSource.getMetadata(Entity);
    const columns = table.columns.filter(({ propertyName }) => propertyName in first);
    const names = columns.map(({ databaseName }) => driver.escape(databaseName)).join(', ');
    const placeholders = `(${columns.map(() => '?').join(', ')})`;
    const size = Math.floor(PARAMETERS_PER_STATEMENT / columns.length);
    for (let start = 0; start < rows.length; start += size) {
      const batch = rows.slice(start, start + size);
      await this.manager.query(
        `INSERT INTO ${driver.escape(table.tableName)} (${names}) VALUES ${batch.map(() => placeholders).join(', ')}`,
        batch.flatMap((row) =>
          columns.map((column): unknown =>
            driver.preparePersistentValue(row[column.propertyName as keyof T], column),
          ),
        ),
      );
    }
  }

  /** Likewise, and returns their ids in order. Nobody else can add rows meanwhile, since this write has the lock. */
  async insertAllForIds<T extends { id: number }>(
    Entity: EntityClass<T>,
    rows: readonly Partial<T>[],
  ): Promise<number[]> {
    if (rows.length === 0) return [];
    const { tableName } = this.manager.dataSource.getMetadata(Entity);
    const [last] = await this.manager.query<{ id: number | null }[]>(
      `SELECT MAX(id) AS id FROM ${tableName}`,
    );
    await this.insertAll(Entity, rows);
    const sql = `SELECT id FROM ${tableName} WHERE id > ? ORDER BY id`;
    return (await this.manager.query<{ id: number }[]>(sql, [last?.id ?? 0])).map(({ id }) => id);
  }

  /** Returns the new version. The check is in the UPDATE, since TypeORM's `save()` overwrites whatever is there. */
  async update<T extends Versioned>(
    Entity: EntityClass<T>,
    { id, version }: Versioned,
    values: Partial<T>,
  ): Promise<number> {
    const where = { id, version } as FindOptionsWhere<T>;
    if ((await this.updateWhere(Entity, where, { ...values, version: version + 1 })) === 0)
      throw new StaleVersion();
    return version + 1;
  }

  /** For link rows and counters, which have no version of their own. Returns how many rows matched. */
  async updateWhere<T extends object>(
    Entity: EntityClass<T>,
    where: FindOptionsWhere<T>,
    values: Partial<T>,
  ): Promise<number> {
    const { affected = 0 } = await this.manager.update(Entity, where, values as QueryDeepPartialEntity<T>);
    if (affected > 0) this.noteChangeTo(Entity);
    return affected;
  }

  async deleteWhere<T extends object>(Entity: EntityClass<T>, where: FindOptionsWhere<T>): Promise<void> {
    const { affected } = await this.manager.delete(Entity, where);
    if (affected) this.noteChangeTo(Entity);
  }

  /** For sessions, rate limits and the like, which no page shows: it leaves the caches alone. */
  async housekeep(sql: string, parameters: readonly SqlValue[]): Promise<void> {
    await this.manager.query(sql, [...parameters]);
  }

  record(entry: NewHistoryEntry): Promise<void> {
    return this.recordAll([entry]);
  }

  recordAll(entries: readonly NewHistoryEntry[]): Promise<void> {
    const { userId, address, name: actorName = '' } = this.actor;
    return this.insertAll(
      HistoryEntry,
      entries.map(
        ({
          channel = 'change',
          subjectId = null,
          subjectVersion = null,
          changes = {},
          notes = [],
          subject,
          action,
        }) => ({
          channel,
          subject,
          subjectId,
          subjectVersion,
          action,
          changes,
          notes,
          userId,
          address,
          actorName,
          recordedAt: this.now,
        }),
      ),
    );
  }

  private noteChangeTo(Entity: EntityClass): void {
    this.changed.add(ANY_RECORD).add(this.manager.dataSource.getMetadata(Entity).tableName);
  }
}
