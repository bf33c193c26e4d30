import type { DataSource, EntityManager } from 'typeorm';
import { connect, type DatabaseOptions, SQLITE_PRAGMAS, sqliteFileOf } from './connect';
import { MariaDbConnection } from './mariadb-connection';
import { mariaDbSelect } from './mariadb-reads';
import { migrate } from './migrate';
import { type Select, sqliteSelect } from './sqlite-reads';
import { SqliteThread } from './sqlite-thread';
import { managerOver, type WriteConnection } from './transaction';

export interface Connections {
  readonly source: DataSource;
  /** Outside a write. */
  readonly select: Select;
  /** For a query that may take long. */
  readonly slowReader: EntityManager;
  forWriting(): WriteConnection;
  close(): Promise<void>;
}

const SLOW_READERS = 3;

/** Connects, and brings the schema up to date. */
export async function openConnections(options: DatabaseOptions): Promise<Connections> {
  const source = await connect(options);
  await migrate(source, options).catch(async (error: unknown) => {
    await source.destroy();
    throw error;
  });
  return options.url ? toMariaDb(source) : toSqlite(options).finally(() => source.destroy());
}

function toMariaDb(source: DataSource): Connections {
  return {
    source,
    select: mariaDbSelect(source),
    slowReader: source.manager,
    forWriting: () => new MariaDbConnection(source),
    close: () => source.destroy(),
  };
}

/** The main thread only reads, and only what is quick. A thread starts when it is first needed. */
async function toSqlite(options: DatabaseOptions): Promise<Connections> {
  const file = sqliteFileOf(options);
  const source = await connect(options, { readonly: true });
  const writer = new SqliteThread({ file, readonly: false, pragmas: SQLITE_PRAGMAS });
  const readers = Array.from(
    { length: SLOW_READERS },
    () => new SqliteThread({ file, readonly: true, pragmas: ['cache_size = -2000'] }),
  );
  const leastBusy = (): SqliteThread => readers.reduce((a, b) => (b.queued < a.queued ? b : a));
  return {
    source,
    select: sqliteSelect(source),
    slowReader: managerOver(source, (sql, parameters) => leastBusy().query(sql, parameters)),
    forWriting: () => writer,
    async close() {
      await Promise.all([source.destroy(), ...readers.map((reader) => reader.close())]);
      // The last connection to close moves the log into the file, if it is one that has opened it for writing.
      await writer.query('PRAGMA schema_version').catch(() => undefined);
      await writer.close();
    },
  };
}
