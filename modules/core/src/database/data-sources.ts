import fs from 'node:fs';
import path from 'node:path';
import { DataSource, type DataSourceOptions, DefaultNamingStrategy, type MigrationInterface } from 'typeorm';
import { ClearError, messageOf } from '#mvc';
import type { EntityClass } from './database-settings';
import { type Select, sqliteSelect } from './sqlite-reads';

export interface DatabaseOptions {
  readonly url: string | undefined;
  readonly dataDirectory: string;
  readonly entities: EntityClass[];
  readonly migrations: (new () => MigrationInterface)[];
}

export interface DataSources {
  readonly writer: DataSource;
  readonly reader: DataSource;
  /** Outside a write. */
  readonly select: Select;
}

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

/** Connects, and brings the schema up to date. */
export async function openDataSources({
  url,
  dataDirectory,
  ...schema
}: DatabaseOptions): Promise<DataSources> {
  const common = { ...schema, namingStrategy: new SnakeCaseColumns() };
  if (url) {
    const pool = await connect({ ...common, ...mariaDb(url) }, `the database at ${new URL(url).host}`);
    await migrate(pool, migrateMariaDb);
    return { writer: pool, reader: pool, select: (sql, parameters) => pool.query(sql, [...parameters]) };
  }

  fs.mkdirSync(dataDirectory, { recursive: true, mode: 0o700 });
  const file = path.join(dataDirectory, 'office.sqlite');
  const sqlite = { ...common, type: 'better-sqlite3', database: file, statementCacheSize: 500 } as const;
  const writer = await connect({ ...sqlite, enableWAL: true }, file);
  await writer.query('PRAGMA synchronous = FULL');
  await migrate(writer, (source) => source.runMigrations({ transaction: 'all' }));
  // SQLite has one connection for each source, so a reader that shared the writer's would see uncommitted rows.
  const reader = await connect({ ...sqlite, readonly: true }, file);
  return { writer, reader, select: sqliteSelect(reader) };
}

function mariaDb(url: string): DataSourceOptions {
  const { hostname, port, username, password, pathname, searchParams } = new URL(url);
  const authority = searchParams.get('ssl-ca');
  return {
    type: 'mysql',
    host: hostname.replace(/^\[|\]$/g, ''),
    port: Number(port || 3306),
    socketPath: searchParams.get('socket') ?? undefined,
    ssl: authority ? { ca: fs.readFileSync(authority) } : undefined,
    username: decodeURIComponent(username),
    password: decodeURIComponent(password),
    database: decodeURIComponent(pathname.slice(1)),
    charset: 'utf8mb4_bin',
    // Of the combinations of these two, only this one keeps both dates and stamps right in every process time zone.
    timezone: 'Z',
    dateStrings: ['DATE'],
    bigNumberStrings: false,
    trace: false,
    extra: { decimalNumbers: true },
  };
}

async function connect(options: DataSourceOptions, name: string): Promise<DataSource> {
  try {
    return await new DataSource(options).initialize();
  } catch (error) {
    throw new ClearError(`Could not open ${name}: ${messageOf(error)}.`);
  }
}

async function migrate(source: DataSource, run: (source: DataSource) => Promise<unknown>): Promise<void> {
  try {
    await run(source);
  } catch (error) {
    await source.destroy();
    throw new ClearError(`The database could not be brought up to date: ${messageOf(error)}.`);
  }
}

/** Several processes may start at once, and MariaDB's schema changes don't take part in transactions. */
async function migrateMariaDb(source: DataSource): Promise<void> {
  const holder = source.createQueryRunner();
  const lock = "CONCAT('migrate:', MD5(DATABASE()))";
  try {
    const [{ taken }] = (await holder.query(`SELECT GET_LOCK(${lock}, 600) AS taken`)) as [{ taken: number }];
    if (taken !== 1) throw new Error('another process is still migrating it');
    await source.runMigrations({ transaction: 'each' });
  } finally {
    await holder.query(`SELECT RELEASE_LOCK(${lock})`);
    await holder.release();
  }
}
