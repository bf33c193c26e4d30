import { injectable } from '#mvc';
import { Database } from './database';

interface ForeignKey {
  readonly child: string;
  readonly childColumn: string;
  readonly parent: string;
  readonly onDelete: string;
}

const FOREIGN_KEYS = {
  sqlite: `SELECT t.name AS child, k."from" AS childColumn, k."table" AS parent, k.on_delete AS onDelete
    FROM sqlite_master t JOIN pragma_foreign_key_list(t.name) k WHERE t.type = 'table'`,
  mariadb: `SELECT k.table_name AS child, k.column_name AS childColumn, k.referenced_table_name AS parent, r.delete_rule AS onDelete
    FROM information_schema.key_column_usage k JOIN information_schema.referential_constraints r
    ON r.constraint_schema = DATABASE() AND r.constraint_name = k.constraint_name WHERE k.table_schema = DATABASE()`,
};

/** Asks the schema's foreign keys, so that it also knows of modules that it has never heard of, or that are off. */
@injectable()
export class Usage {
  private keys: ForeignKey[] | undefined;

  constructor(private readonly database: Database) {}

  /** The tables with rows that keep this record from being deleted. Rows that would go with it don't count, unless their entity says so. */
  async tablesUsing(table: string, id: number): Promise<string[]> {
    this.keys ??= await this.database.select<ForeignKey>(FOREIGN_KEYS[this.database.kind]);
    const keeping = this.database.tablesWith('keepsOwnerIf');
    const using = new Set<string>();
    for (const { child, childColumn, onDelete } of this.keys.filter(({ parent }) => parent === table)) {
      const keepsIf = onDelete === 'CASCADE' ? keeping.get(child) : '1 = 1';
      if (keepsIf) {
        const sql = `SELECT 1 FROM ${child} WHERE ${childColumn} = ? AND (${keepsIf}) LIMIT 1`;
        const rows = await this.database.slowReader.query<unknown[]>(sql, [id]);
        if (rows.length > 0) using.add(child);
      } else if (childColumn === 'id') {
        for (const each of await this.tablesUsing(child, id)) using.add(each);
      }
    }
    return [...using];
  }

  async isAccountUsed(userId: number, personId: number): Promise<boolean> {
    for (const [table, column] of this.database.tablesWith('keepsAccountOf')) {
      const rows = await this.database.select(`SELECT 1 FROM ${table} WHERE ${column} = ? LIMIT 1`, [
        personId,
      ]);
      if (rows.length > 0) return true;
    }
    return (await this.tablesUsing('users', userId)).length > 0;
  }
}
