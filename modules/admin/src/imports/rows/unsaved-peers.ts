import { type EntityClass, fold, identityKey, type Named, pauser } from '#core';
import {
  type GenericJudge,
  NAMESAKES_COMPARED,
  type OtherPerson,
  PEOPLE_WITH_HATS,
  type Peers,
} from '../../records/peers';
import { nameStartOf } from '../../records/people/person-details';
import type { Context, Stored } from '../../records/record-kind';
import type { Details, ImportKind } from '../kinds';
import { Index } from './matcher';

type KeyedPerson = OtherPerson & { readonly email: string };

/** The office's records as they would be with a file's rows so far. It is all in memory, so a row costs no query. */
export class UnsavedPeers implements Peers {
  private readonly people = new Map<number, KeyedPerson>();
  private readonly byEmail = new Index<KeyedPerson>();
  private readonly byNameStart = new Index<KeyedPerson>();
  private readonly generic = new Map<number, GenericJudge>();
  private readonly byName = new Index<number>();
  private readonly rows = new Map<number, Details & Named>();

  constructor(
    private readonly kind: ImportKind,
    private readonly context: Context,
  ) {}

  async load(records: readonly Stored<Details>[]): Promise<void> {
    const pause = pauser();
    const { database } = this.context;
    for (const person of this.kind.isPerson ? await database.select<KeyedPerson>(PEOPLE_WITH_HATS) : []) {
      this.notePerson(person);
      await pause();
    }
    for (const record of records.filter(({ personId }) => !personId)) {
      this.note(record);
      await pause();
    }
  }

  /** Takes note of a record that is new, or has changed. */
  note({ id, personId, accountId, details }: Stored<Details>): void {
    if (personId) {
      const earlier = this.people.get(personId);
      const { hats } = this.context.lists;
      const hat = hats.find(details.hatId as number) ?? hats.all.find(({ kind }) => kind === 'judge');
      const { firstName, lastName, email, active } = details as unknown as KeyedPerson;
      const person = { id: personId, firstName, lastName, email, active, hat: hat?.name ?? '' };
      this.notePerson(accountId && earlier ? { ...person, active: earlier.active } : person);
    } else if (this.kind.isPerson) {
      const defaultLocationId = details.defaultLocationId as number | null;
      this.generic.set(id, { id, name: String(details.lastName), defaultLocationId });
    } else {
      const nameKey = fold(String(details.name));
      this.rows.set(id, { ...details, id, nameKey } as Details & Named);
      this.byName.add(nameKey, id);
    }
  }

  /** The languages or locations, whichever the file is of. */
  namedRows(): Named[] {
    return [...this.rows.values()];
  }

  activeWithEmail(emailKey: string): Promise<OtherPerson[]> {
    return Promise.resolve(this.byEmail.get(emailKey).filter(({ active }) => active));
  }

  withNameStart(start: string): Promise<OtherPerson[]> {
    return Promise.resolve(this.byNameStart.get(start, NAMESAKES_COMPARED));
  }

  genericJudges(): Promise<GenericJudge[]> {
    return Promise.resolve([...this.generic.values()]);
  }

  named<Row extends Named>(_Entity: EntityClass<Row>, nameKey: string): Promise<Row[]> {
    const rows = this.byName.get(nameKey).map((id) => this.rows.get(id) as unknown as Row);
    return Promise.resolve(rows.filter((row) => row.nameKey === nameKey));
  }

  private notePerson(person: KeyedPerson): void {
    const earlier = this.people.get(person.id);
    if (earlier) for (const [index, key] of this.keysOf(earlier)) index.remove(key, earlier);
    for (const [index, key] of this.keysOf(person)) index.add(key, person);
    this.people.set(person.id, person);
  }

  private keysOf(person: KeyedPerson): [Index<KeyedPerson>, string][] {
    const start = nameStartOf(person);
    return [
      [this.byEmail, identityKey(person.email)],
      [this.byNameStart, start],
      [this.byNameStart, start.slice(0, start.indexOf(',') + 1)],
    ];
  }
}
