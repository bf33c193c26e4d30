import fs from 'node:fs';
import path from 'node:path';
import { DataSource, type DataSourceOptions, DefaultNamingStrategy, type MigrationInterface } from 'typeorm';
import { ClearError, messageOf } from '#mvc';
import type { EntityClass } from './database-settings';

export interface DatabaseOptions {
  readonly url: string | undefined;
  readonly dataDirectory: string;
  readonly entities: EntityClass[];
  readonly migrations: (new () => MigrationInterface)[];
}

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

/** A new connection to the SQLite file, or a new pool to MariaDB, which ignores `readonly`. */
export async function connect(
  { url, dataDirectory, entities, migrations }: DatabaseOptions,
  { readonly = false } = {},
): Promise<DataSource> {
  const common = { entities, migrations, namingStrategy: new SnakeCaseColumns() };
  const database = path.join(dataDirectory, 'office.sqlite');
  try {
    if (url) return await new DataSource({ ...common, ...mariaDb(url) }).initialize();
    fs.mkdirSync(dataDirectory, { recursive: true, mode: 0o700 });
    const source = new DataSource({
      ...common,
      type: 'better-sqlite3',
      database,
      statementCacheSize: 500,
      readonly,
      enableWAL: !readonly,
    });
    await (await source.initialize()).query('PRAGMA synchronous = FULL');
    return source;
  } catch (error) {
    throw new ClearError(
      `Could not open ${url ? `the database at ${new URL(url).host}` : database}: ${messageOf(error)}.`,
    );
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
