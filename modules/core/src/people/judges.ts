import type { Database } from '../database/database';
import { compareNames } from '../text/fold';
import { groupBy } from '../text/group-by';
import { listName } from './names';

export interface ListedJudge {
  readonly id: number;
  readonly personId: number | null;
  readonly kindId: number | null;
  readonly defaultLocationId: number | null;
  readonly active: boolean;
  /** "Okafor, Adaeze", or a generic judge's name. */
  readonly name: string;
  /** The surname alone, unless another judge shares it. */
  readonly shortName: string;
}

type JudgeRow = Omit<ListedJudge, 'active' | 'name' | 'shortName'> & {
  active: number;
  weight: number;
  lastName: string;
  firstName: string;
};

export async function loadJudges(database: Database): Promise<ListedJudge[]> {
  const rows = await database.select<JudgeRow>(`
    SELECT j.id, j.person_id AS personId, j.kind_id AS kindId, j.default_location_id AS defaultLocationId, j.active,
      j.weight, COALESCE(p.last_name, j.generic_name) AS lastName, COALESCE(p.first_name, '') AS firstName
    FROM judges j LEFT JOIN people p ON p.id = j.person_id`);

  const namesakes = groupBy(rows, ({ lastName }) => lastName);
  return rows
    .map((row) => ({
      ...row,
      active: Boolean(row.active),
      name: listName(row),
      shortName: namesakes.get(row.lastName)?.length === 1 ? row.lastName : listName(row),
    }))
    .sort((a, b) => a.weight - b.weight || compareNames(a.name, b.name));
}
