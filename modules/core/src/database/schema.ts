import { type QueryRunner, Table, type TableColumnOptions, type TableForeignKeyOptions } from 'typeorm';

type ColumnSpec = Omit<TableColumnOptions, 'name'> & { references?: string; cascade?: boolean };

/** Column types for migrations. Released migrations are built from these, so what one means must never change. */
export const column = {
  id: {
    type: 'integer',
    isPrimary: true,
    isGenerated: true,
    generationStrategy: 'increment',
  } satisfies ColumnSpec,
  version: { type: 'integer', default: 1 },
  integer: { type: 'integer' },
  bigInteger: { type: 'bigint' },
  date: { type: 'date' },
  /** A wall-clock time, as HH:MM. */
  time: { type: 'varchar', length: '5' },
  /** An instant, in UTC. */
  stamp: { type: 'datetime' },
  longText: { type: 'text' },
  text: (length: number): ColumnSpec => ({ type: 'varchar', length: String(length) }),
  textOrEmpty: (length: number): ColumnSpec => ({ type: 'varchar', length: String(length), default: "''" }),
  flag: (byDefault: boolean): ColumnSpec => ({ type: 'boolean', default: Number(byDefault) }),
  number: (byDefault: number): ColumnSpec => ({ type: 'integer', default: byDefault }),
  reference: (table: string): ColumnSpec => ({ type: 'integer', references: table }),
  /** A reference from a row that has no life of its own, and goes when its owner does. */
  owner: (table: string): ColumnSpec => ({ type: 'integer', references: table, cascade: true }),
  optional: (spec: ColumnSpec): ColumnSpec => ({ ...spec, isNullable: true }),
  primary: (spec: ColumnSpec): ColumnSpec => ({ ...spec, isPrimary: true }),
};

/** Columns that repeat those of the row's owner, where they are unique. The database keeps the two the same. */
interface Copies {
  readonly of: string;
  /** The owner's column for each of these. */
  readonly columns: Record<string, string>;
}

interface Keys {
  readonly unique?: string[][];
  readonly indexes?: string[][];
  /** For a query that must say which to use. */
  readonly named?: Record<string, string[]>;
  readonly copies?: Copies;
}

export async function createTable(
  runner: QueryRunner,
  name: string,
  columns: Record<string, ColumnSpec>,
  { unique = [], indexes = [], named = {}, copies }: Keys = {},
): Promise<void> {
  const isMariaDb = runner.dataSource.options.type === 'mysql';
  const specs = Object.entries(columns);
  const index = (isUnique: boolean) => (columnNames: string[]) => ({
    name: `${name}_by_${columnNames.join('_')}`.slice(0, 64),
    columnNames,
    isUnique,
  });
  const table = new Table({
    name,
    columns: specs.map(([name, spec]) => ({ name, ...(isMariaDb ? forMariaDb(spec) : spec) })),
    indices: [
      ...unique.map(index(true)),
      ...indexes.map(index(false)),
      ...Object.entries(named).map(([name, columnNames]) => ({ name, columnNames })),
    ],
    foreignKeys: [
      ...specs.flatMap(([columnName, spec]) => referenceKeys(name, columnName, spec)),
      ...(copies ? [copyingKey(name, copies)] : []),
    ],
  });
  // A migration that failed on MariaDB leaves its tables behind, so that the next try must pass over them.
  await runner.createTable(table, true);
}

/**
 * Adds a column that is optional or has a default. TypeORM's own `addColumn` rebuilds a SQLite table, which can take
 * the rows that refer to it along.
 */
export async function addColumn(
  runner: QueryRunner,
  table: string,
  name: string,
  given: ColumnSpec,
): Promise<void> {
  if (!given.isNullable && given.default === undefined)
    throw new Error(`${table}.${name} needs a default, or must be optional, for the rows that exist.`);
  // A migration that failed on MariaDB may have got this far before.
  if (await runner.hasColumn(table, name)) return;
  const isMariaDb = runner.dataSource.options.type === 'mysql';
  const { type, length, collation, isNullable, references, cascade, ...spec } = isMariaDb
    ? forMariaDb(given)
    : given;
  const key = references && `REFERENCES ${references} (id) ON DELETE ${cascade ? 'CASCADE' : 'RESTRICT'}`;
  const definition = [
    length ? `${type}(${length})` : type,
    collation && `CHARACTER SET ${spec.charset} COLLATE ${collation}`,
    isNullable ? 'NULL' : 'NOT NULL',
    spec.default !== undefined && `DEFAULT ${String(spec.default)}`,
    key && (isMariaDb ? `, ADD CONSTRAINT ${table}_${name} FOREIGN KEY (${name}) ${key}` : key),
  ];
  await runner.query(`ALTER TABLE ${table} ADD ${name} ${definition.filter(Boolean).join(' ')}`);
}

function referenceKeys(
  table: string,
  column: string,
  { references, cascade }: ColumnSpec,
): TableForeignKeyOptions[] {
  if (!references) return [];
  return [
    {
      name: `${table}_${column}`,
      columnNames: [column],
      referencedTableName: references,
      referencedColumnNames: ['id'],
      onDelete: cascade ? 'CASCADE' : 'RESTRICT',
    },
  ];
}

function copyingKey(table: string, { of, columns }: Copies): TableForeignKeyOptions {
  return {
    name: `${table}_copies_${of}`,
    columnNames: Object.keys(columns),
    referencedTableName: of,
    referencedColumnNames: Object.values(columns),
    onUpdate: 'CASCADE',
    onDelete: 'CASCADE',
  };
}

/** Text holds any script and compares byte by byte, as it does in SQLite, whatever the server's defaults are. */
function forMariaDb(spec: ColumnSpec): ColumnSpec {
  if (!['varchar', 'text'].includes(spec.type)) return spec;
  return {
    ...spec,
    type: spec.type === 'text' ? 'mediumtext' : spec.type,
    charset: 'utf8mb4',
    collation: 'utf8mb4_bin',
  };
}
