import fs from 'node:fs';
import path from 'node:path';
import { DataSource, type DataSourceOptions, DefaultNamingStrategy, type MigrationInterface } from 'typeorm';
import { ClearError } from '#mvc';
import type { EntityClass } from './database-settings';
import { reasonOf } from './failures';

export interface DatabaseOptions {
  readonly url: string | undefined;
  readonly dataDirectory: string;
  readonly entities: EntityClass[];
  readonly migrations: (new () => MigrationInterface)[];
}

export function columnNameOf(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return columnNameOf(property);
  }
}

/** Each commit reaches the disk, and what is deleted is overwritten, so that a copy of the file doesn't hold it. */
export const SQLITE_PRAGMAS = [
  'synchronous = FULL',
  'foreign_keys = ON',
  'secure_delete = ON',
  'journal_size_limit = 8000000',
];

export function sqliteFileOf({ dataDirectory }: DatabaseOptions): string {
  return path.join(dataDirectory, 'office.sqlite');
}

/** Where the office is, for a message. It holds no password. */
export function placeOf(options: DatabaseOptions): string {
  if (!options.url) return sqliteFileOf(options);
  const { host, pathname } = new URL(options.url);
  return `the database ${decodeURIComponent(pathname.slice(1))} at ${host}`;
}

/** A new connection to the SQLite file, or a new pool to MariaDB, which ignores `readonly`. */
export async function connect(options: DatabaseOptions, { readonly = false } = {}): Promise<DataSource> {
  const { url, dataDirectory, entities, migrations } = options;
  const common = { entities, migrations, namingStrategy: new SnakeCaseColumns() };
  const database = sqliteFileOf(options);
  try {
    if (url) return await new DataSource({ ...common, ...mariaDb(url) }).initialize();
    fs.mkdirSync(dataDirectory, { recursive: true, mode: 0o700 });
    // Others may be able to read the folder. SQLite gives its other files the mode of this one.
    if (!fs.existsSync(database)) fs.writeFileSync(database, '', { flag: 'a', mode: 0o600 });
    const source = new DataSource({
      ...common,
      type: 'better-sqlite3',
      database,
      statementCacheSize: 500,
      readonly,
      enableWAL: !readonly,
    });
    await source.initialize();
    for (const pragma of SQLITE_PRAGMAS) await source.query(`PRAGMA ${pragma}`);
    return source;
  } catch (error) {
    throw new ClearError(`Could not open ${placeOf(options)}: ${reasonOf(error)}.`, { cause: error });
  }
}

export async function withConnection<T>(
  options: DatabaseOptions,
  use: (source: DataSource) => Promise<T>,
): Promise<T> {
  const source = await connect(options);
  return use(source).finally(() => source.destroy());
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
