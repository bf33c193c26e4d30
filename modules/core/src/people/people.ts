import { injectable } from '#mvc';
import { Database } from '../database/database';
import { listName, type PersonName } from './names';

export interface ListedPerson extends PersonName {
  readonly id: number;
  readonly hatId: number;
  /** "Roe, Jane". */
  readonly name: string;
}

@injectable()
export class People {
  constructor(private readonly database: Database) {}

  async find(id: number | null): Promise<ListedPerson | undefined> {
    return id === null ? undefined : (await this.where('id = ?', id))[0];
  }

  /** The active people, and one who is already in use where the choice is offered. */
  offered(inUse: number | null = null): Promise<ListedPerson[]> {
    return this.where('active = 1 OR id = ?', inUse);
  }

  private async where(condition: string, id: number | null): Promise<ListedPerson[]> {
    const rows = await this.database.select<Omit<ListedPerson, 'name'>>(
      `SELECT id, hat_id AS hatId, first_name AS firstName, last_name AS lastName
       FROM people WHERE ${condition} ORDER BY name_key, id`,
      [id],
    );
    return rows.map((row) => ({ ...row, name: listName(row) }));
  }
}
