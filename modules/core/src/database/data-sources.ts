import type { DataSource } from 'typeorm';
import { connect, type DatabaseOptions } from './connect';
import { mariaDbSelect } from './mariadb-reads';
import { migrate } from './migrate';
import { type Select, sqliteSelect } from './sqlite-reads';

export interface DataSources {
  readonly writer: DataSource;
  readonly reader: DataSource;
  /** Outside a write. */
  readonly select: Select;
}

/** Connects, and brings the schema up to date. */
export async function openDataSources(options: DatabaseOptions): Promise<DataSources> {
  const writer = await connect(options);
  await migrate(writer, options).catch(async (error: unknown) => {
    await writer.destroy();
    throw error;
  });
  if (options.url) return { writer, reader: writer, select: mariaDbSelect(writer) };

  // SQLite has one connection for each source, so a reader that shared the writer's would see uncommitted rows.
  const reader = await connect(options, { readonly: true });
  return { writer, reader, select: sqliteSelect(reader) };
}
