import {
  Database,
  fullName,
  identityKey,
  listName,
  type PersonName,
  placeholdersFor,
  type Recipient,
  type SqlValue,
} from '#core';
import { injectable } from '#mvc';
import { isAddress } from './addresses';

export interface Contact extends Required<Recipient> {
  readonly id: number;
  readonly firstName: string;
  readonly listName: string;
  readonly hat: string;
  readonly phone: string;
  readonly active: boolean;
}

type Row = PersonName &
  Pick<Contact, 'id' | 'address' | 'hat'> & { mobile: string; office: string; active: number };

/** People, with the means of reaching them. One whose address can't be used is given an empty one. */
@injectable()
export class AddressBook {
  /** The active people who have an address. */
  readonly reachable: () => Promise<Contact[]>;

  constructor(private readonly database: Database) {
    this.reachable = database.cached(async () =>
      (await this.where('p.active = 1')).filter(({ address }) => address),
    );
  }

  async byIds(ids: readonly number[]): Promise<Contact[]> {
    return ids.length > 0 ? this.where(`p.id IN (${placeholdersFor(ids)})`, ids) : [];
  }

  /** The active people who have this address. */
  async idsAt(recipient: Recipient): Promise<number[]> {
    return contactsAt(recipient, await this.reachable()).map(({ id }) => id);
  }

  /** `p` is the table of people. */
  async where(condition: string, parameters: readonly SqlValue[] = []): Promise<Contact[]> {
    const rows = await this.database.select<Row>(
      `SELECT p.id, p.first_name AS firstName, p.last_name AS lastName, p.email AS address, h.name AS hat,
         p.mobile_phone AS mobile, p.office_phone AS office, p.active
       FROM people p JOIN hats h ON h.id = p.hat_id WHERE ${condition} ORDER BY p.name_key, p.id`,
      parameters,
    );
    return rows.map((row) => ({
      id: row.id,
      name: fullName(row),
      firstName: row.firstName || row.lastName,
      listName: listName(row),
      address: isAddress(row.address) ? row.address : '',
      hat: row.hat,
      phone: row.mobile || row.office,
      active: Boolean(row.active),
    }));
  }
}

export function contactsAt<T extends Contact>({ address }: Recipient, contacts: readonly T[]): T[] {
  return contacts.filter((contact) => identityKey(contact.address) === identityKey(address));
}
