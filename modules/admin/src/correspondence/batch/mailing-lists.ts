import { Catalog, groupBy, identityKey, type SqlValue } from '#core';
import { injectable } from '#mvc';
import { AddressBook, type Contact } from '../recipients/address-book';
import { distinct } from '../recipients/addresses';

export interface MailingList {
  readonly key: string;
  readonly label: string;
  /** One for each address, with the ids of all on the list who share it. */
  readonly members: readonly (Contact & { readonly ids: readonly number[] })[];
  readonly withoutAddress: readonly Contact[];
}

type Definition = [key: string, label: string, peopleIds: string, ...parameters: SqlValue[]];

const ACCOUNTS = 'SELECT person_id FROM users WHERE disabled_at IS NULL AND verified_at IS NOT NULL';

/** The lists that a batch can go to, worked out from the records each time. They hold active people only. */
@injectable()
export class MailingLists {
  constructor(
    private readonly book: AddressBook,
    private readonly catalog: Catalog,
  ) {}

  async all(userId: number): Promise<MailingList[]> {
    const covered = (await this.catalog.lists()).languages
      .offered()
      .filter(({ coveredByStaff }) => coveredByStaff);
    const definitions: Definition[] = [
      [
        'availability',
        'Interpreters who are asked for their availability',
        'SELECT id FROM interpreters WHERE asked_for_availability = 1',
      ],
      ['interpreters', 'All interpreters', 'SELECT id FROM interpreters'],
      ...covered.map(({ id, name }): Definition => [
        `language-${id}`,
        `${name} interpreters`,
        'SELECT interpreter_id FROM interpreter_languages WHERE language_id = ?',
        id,
      ]),
      ['submitters', 'Submitters with an account', `${ACCOUNTS} AND role = 'submitter'`],
      ['managers', 'Managers and administrators', `${ACCOUNTS} AND role IN ('manager', 'administrator')`],
      ['trial', 'Only the sender, as a trial', 'SELECT person_id FROM users WHERE id = ?', userId],
    ];
    const lists = [];
    for (const [key, label, peopleIds, ...parameters] of definitions) {
      const people = await this.book.where(`p.active = 1 AND p.id IN (${peopleIds})`, parameters);
      const sharing = groupBy(people, ({ address }) => identityKey(address));
      const members = distinct(people.filter(({ address }) => address)).map((member) => ({
        ...member,
        ids: sharing.get(identityKey(member.address))?.map(({ id }) => id) ?? [],
      }));
      lists.push({ key, label, members, withoutAddress: people.filter(({ address }) => !address) });
    }
    return lists;
  }
}
