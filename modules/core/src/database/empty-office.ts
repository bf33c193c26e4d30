import { NOT_BACKED_UP } from '../backup/dump';
import { appliedMigrations, type Queryable, tableNames } from './introspection';
import { tablesWith } from './table-traits';

/** What a server fills by itself, before anyone has set it up. */
const FILLED_AT_START =
  `secrets history job_turns hats languages credentials judge_kinds judges cancellation_reasons
  location_types event_types event_type_hats holidays`.split(/\s+/);

/** Why a whole office can't be loaded here, as the end of a sentence. Undefined if it can. */
export async function whyNotEmpty(runner: Queryable): Promise<string | undefined> {
  const tables = await tableNames(runner);
  const isOurs = (await appliedMigrations(runner)).length > 0 && tables.includes('write_lock');
  const ignored = [
    ...NOT_BACKED_UP,
    ...FILLED_AT_START,
    ...tablesWith(runner.dataSource, 'isReferenceData').keys(),
  ];
  for (const table of tables) {
    if (isOurs && ignored.includes(table)) continue;
    const anyRow = `SELECT 1 FROM ${runner.dataSource.driver.escape(table)} LIMIT 1`;
    if (isOurs && ((await runner.query(anyRow)) as unknown[]).length === 0) continue;
    return `only into an empty office: one with no user and nothing but reference data. This one has records in its table "${table}", so nothing was changed.`;
  }
  return undefined;
}
