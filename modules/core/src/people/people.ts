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
  private readonly active: () => Promise<readonly ListedPerson[]>;

  constructor(private readonly database: Database) {
    this.active = database.cached(() => this.where('active = 1'), ['people']);
  }

  async find(id: number | null): Promise<ListedPerson | undefined> {
    return id === null ? undefined : (await this.where('id = ?', id))[0];
  }

  /** The active people, and one who is already in use where the choice is offered. */
  async offered(inUse: number | null = null): Promise<readonly ListedPerson[]> {
    const active = await this.active();
    return inUse === null || active.some(({ id }) => id === inUse)
      ? active
      : this.where('active = 1 OR id = ?', inUse);
  }

  private async where(condition: string, ...parameters: number[]): Promise<ListedPerson[]> {
    const rows = await this.database.select<Omit<ListedPerson, 'name'>>(
      `SELECT id, hat_id AS hatId, first_name AS firstName, last_name AS lastName
       FROM people WHERE ${condition} ORDER BY name_key, id`,
      parameters,
    );
    return rows.map((row) => ({ ...row, name: listName(row) }));
  }
}
