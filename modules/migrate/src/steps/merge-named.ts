import { DistinctNames, type EntityClass, type LegacyImport, type Named, type OldRow } from '#core';

interface Merge<T> {
  readonly table: string;
  readonly nameColumn: string;
  /** What the old row says, which also overrides a record of ours. */
  readonly values?: (row: OldRow, nameKey: string) => Partial<T>;
  /** What only a new record needs. */
  readonly ifNew?: (row: OldRow, nameKey: string) => Partial<T>;
}

/** Leaves room for the number that tells two alike apart. */
const NAME_LENGTH = 90;

/** Joins an old list to our reference data by name, so that nothing is there twice. */
export async function mergeNamed<T extends Named>(
  legacy: LegacyImport,
  Entity: EntityClass<T>,
  { table, nameColumn, values, ifNew }: Merge<T>,
): Promise<void> {
  const ours = await legacy.work.manager.find(Entity);
  const names = new DistinctNames();
  let lastId = Math.max(0, ...ours.map(({ id }) => id));

  await legacy.copy(table, Entity, async (row) => {
    const named = names.take(row, row.text(nameColumn, NAME_LENGTH));
    const given = values?.(row, named.nameKey) ?? {};
    const match = ours.find(({ nameKey }) => nameKey === named.nameKey);
    if (!match) return { ...ifNew?.(row, named.nameKey), ...given, ...named, id: ++lastId } as Partial<T>;
    if (values) await legacy.work.update(Entity, match, given);
    return row.mergeInto(match.id);
  });
}
