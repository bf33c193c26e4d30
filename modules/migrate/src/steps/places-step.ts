import { fold, Location, LocationType, type OldRow } from '#core';
import { injectable } from '#mvc';
import { unknown } from '#scheduling';
import type { ImportRun } from '../import-run';
import { noteHomeless } from '../report';
import { mergeNamed } from './merge-named';

@injectable()
export class PlacesStep {
  async run(legacy: ImportRun): Promise<void> {
    await mergeNamed<LocationType>(legacy, LocationType, {
      table: 'location_types',
      nameColumn: 'type',
      values: (row) => (noteHomeless(row, 'comments'), {}),
      ifNew: () => ({ placement: 'either' }),
    });

    const rows: OldRow[] = [];
    const seen = new Map<string, number>();
    await legacy.copy('locations', Location, async (row) => {
      rows.push(row);
      const name = row.text('name', 100);
      const key = `${row.raw('parent_location_id')} ${fold(name)}`;
      if (seen.has(key)) row.note(`"${name}" reads like location ${seen.get(key)}, and both are kept`);
      else seen.set(key, row.id);
      return {
        id: row.id,
        name,
        nameKey: fold(name),
        typeId: row.link('type_id', 'location_types') ?? (await unknown(row, legacy, 'locationType')),
        comments: row.text('comments', 1000),
        active: row.number('active') !== 0,
      };
    });

    // A room may come before its building, so they are joined once all are there.
    const parents = new Map(rows.map((row) => [row.id, row.link('parent_location_id', 'locations')]));
    for (const row of rows.filter(({ id }) => parents.get(id))) {
      const parentId = buildingOf(row.id, parents);
      if (parentId !== parents.get(row.id))
        row.note(`its parent is no building, so it is now in ${parentId ? `location ${parentId}` : 'none'}`);
      await legacy.work.updateWhere(Location, { id: row.id }, { parentId });
    }
  }
}

/** The outermost place around this one, or null if the parents go round in a circle. */
function buildingOf(id: number, parents: ReadonlyMap<number, number | null>): number | null {
  const passed = new Set([id]);
  for (const place of passed) {
    const parent = parents.get(place);
    if (!parent) return place;
    passed.add(parent);
  }
  return null;
}
