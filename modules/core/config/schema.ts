import { User } from '../src/accounts/user';
import * as calendar from '../src/calendar/entities';
import { entities, migrations } from '../src/database/database-settings';
import { HistoryEntry } from '../src/history/history-entry';
import { SystemTables1797811200000 } from '../src/migrations/1797811200000-system-tables';
import { ReferenceTables1797811200001 } from '../src/migrations/1797811200001-reference-tables';
import { PeopleTables1797811200002 } from '../src/migrations/1797811200002-people-tables';
import * as people from '../src/people/entities';
import * as records from '../src/records/entities';
import { Setting } from '../src/settings/setting';

export const schema = [
  entities.add(Setting, HistoryEntry, User, ...Object.values({ ...calendar, ...records, ...people })),
  migrations.add(SystemTables1797811200000, ReferenceTables1797811200001, PeopleTables1797811200002),
];
