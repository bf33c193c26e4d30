import type { EventEmitter } from 'node:events';
import type { QueryRunner } from 'typeorm';
import { groupBy, type OldData, withConnection } from '#core';
import { ClearError, messageOf } from '#mvc';
import type { Oddity } from '../report';
import { OLD_TABLES } from './old-tables';

export type OldValues = Readonly<Record<string, string | null>>;

export const tableOf = (data: OldData): string => (typeof data === 'string' ? data : data.table);

export const labelOf = (data: OldData): string =>
  typeof data === 'string' ? data : `${data.table} (${data.having.join(', ')})`;

const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/** Reads it as it was at one moment, in a transaction in which the server refuses any write. */
export function withOldDatabase<T>(url: string, use: (source: OldDatabase) => Promise<T>): Promise<T> {
  return withConnection({ url, dataDirectory: '', entities: [], migrations: [] }, async (connection) => {
    const runner = connection.createQueryRunner();
    // A stream waits while its rows are written, and the server must not give up on it.
    await runner.query('SET SESSION net_write_timeout = 3600');
    await runner.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
    await runner.query('START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY');
    const columns = (await runner.query(
      `SELECT c.table_name AS owner, LOWER(c.column_name) AS name
       FROM information_schema.columns c JOIN information_schema.tables t ON t.table_name = c.table_name
       WHERE c.table_schema = DATABASE() AND t.table_schema = DATABASE() AND t.table_type <> 'VIEW'
       ORDER BY c.table_name, c.ordinal_position`,
    )) as { owner: string; name: string }[];
    const tables = [...groupBy(columns, ({ owner }) => owner)].map(
      ([table, own]) => [table, own.map(({ name }) => name)] as const,
    );
    return use(new OldDatabase(runner, new Map(tables)));
  });
}

export class OldDatabase {
  constructor(
    private readonly runner: QueryRunner,
    private readonly columnsOf: ReadonlyMap<string, readonly string[]>,
  ) {
    const lacking = [...OLD_TABLES].flatMap(([table, { isOptional, required }]) => {
      const present = columnsOf.get(table);
      if (!present) return isOptional ? [] : table;
      return required.filter((column) => !present.includes(column)).map((column) => `${table}.${column}`);
    });
    if (lacking.length === 0) return;
    throw new ClearError(
      `This is not an InterpretersOffice database, or its user may not read all of it. It lacks ${lacking.join(', ')}.`,
    );
  }

  /** The tables and columns that it has and the predecessor doesn't, and the reverse. */
  async differences(): Promise<Oddity[]> {
    const found: Oddity[] = [];
    for (const [table, { columns }] of OLD_TABLES) {
      const present = this.columnsOf.get(table);
      if (!present) found.push({ where: table, text: 'the table is missing, and is taken as empty' });
      for (const column of columns.filter((name) => present && !present.includes(name)))
        found.push({ where: table, text: `the column ${column} is missing` });
      for (const column of present?.filter((name) => !columns.includes(name)) ?? []) {
        const count = await this.count({ table, having: [column] });
        found.push({ where: table, text: `unknown column ${column}; values that stay behind: ${count}` });
      }
    }
    for (const table of [...this.columnsOf.keys()].filter((name) => !OLD_TABLES.has(name)))
      found.push({ where: table, text: `unknown table; rows that stay behind: ${await this.count(table)}` });
    return found;
  }

  async count(data: OldData): Promise<number> {
    if (!this.columnsOf.has(tableOf(data))) return 0;
    const [row] = (await this.runner.query(`SELECT COUNT(*) AS count ${this.from(data)}`)) as {
      count: number;
    }[];
    return Number(row?.count);
  }

  /** In the order of their key. Every value comes as text, so that no driver reinterprets a date. */
  async *rows(data: OldData): AsyncGenerator<OldValues> {
    const [present, known] = [this.columnsOf.get(tableOf(data)), OLD_TABLES.get(tableOf(data))];
    if (!present || !known) return;
    const columns = known.columns.filter((name) => present.includes(name)).map(quoted);
    const order = (known.key.length > 0 ? known.key : known.required.slice(0, 1)).map(quoted);
    const stream = await this.runner.stream(
      `SELECT ${columns.map((name) => `CAST(${name} AS CHAR) AS ${name}`).join(', ')} ${this.from(data)}
       ORDER BY ${order.map((name) => `t.${name}`).join(', ')}`,
    );
    // The driver tells the connection of its loss, and would leave the stream waiting.
    const connection = (await this.runner.connect()) as EventEmitter;
    const abort = (error: Error): void => void stream.destroy(error);
    connection.on('error', abort);
    try {
      yield* stream;
    } catch (error) {
      throw new ClearError(`Could not read ${tableOf(data)}: ${messageOf(error)}. Nothing was changed.`);
    } finally {
      connection.off('error', abort);
    }
  }

  private from(data: OldData): string {
    const from = `FROM ${quoted(tableOf(data))} t`;
    if (typeof data === 'string') return from;
    const present = data.having.filter((column) => this.columnsOf.get(data.table)?.includes(column));
    return `${from} WHERE ${present.map((column) => `LENGTH(t.${quoted(column)}) > 0`).join(' OR ') || 'FALSE'}`;
  }
}
