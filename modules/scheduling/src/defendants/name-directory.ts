import { allOf, type Condition, counted, Database } from '#core';
import { injectable, NotFound } from '#mvc';
import { Defendant } from './defendant';
import { type DefendantName, formatDefendantName } from './defendant-name';
import { namesBeginning } from './defendant-names';
import { NameUses } from './name-uses';

export interface NameFilter {
  readonly name: DefendantName | null;
  /** Only those on file in more than one spelling. */
  readonly doubled: boolean;
}

export interface ListedName {
  readonly id: number;
  readonly name: string;
  /** "2 events, 1 request", or nothing for an unused name. */
  readonly records: string;
}

const DOUBLED = `EXISTS (SELECT 1 FROM defendants twin
  WHERE twin.surnames_key = d.surnames_key AND twin.given_names_key = d.given_names_key AND twin.id <> d.id)`;

/** Slips of the pen mostly come after a name's first letters. */
const LETTERS_TRUSTED = 3;
const SIMILAR_SHOWN = 12;

/** Reads the names on file. */
@injectable()
export class NameDirectory {
  constructor(
    private readonly database: Database,
    private readonly uses: NameUses,
  ) {}

  async get(id: number): Promise<Defendant> {
    const name = await this.database.reader.findOneBy(Defendant, { id });
    if (!name)
      throw new NotFound('This name is not on file. It may have been merged into another, or deleted.');
    return name;
  }

  async count(filter: NameFilter): Promise<number> {
    const [where, ...parameters] = conditionOf(filter);
    const [row] = await this.database.select<{ count: number }>(
      `SELECT COUNT(*) AS count FROM defendants d WHERE ${where}`,
      parameters,
      { isSlow: true },
    );
    return row?.count ?? 0;
  }

  list(filter: NameFilter, { skip, take }: { skip: number; take: number }): Promise<ListedName[]> {
    return this.listed(conditionOf(filter), skip, take);
  }

  /** Its other spellings first, then names that agree with it in one half and begin alike in the other. */
  async similarTo({ id, surnamesKey, givenNamesKey }: Defendant): Promise<ListedName[]> {
    const start = (key: string): string => [...key].slice(0, LETTERS_TRUSTED).join('');
    const alike = allOf(namesBeginning({ surnames: start(surnamesKey), givenNames: start(givenNamesKey) }), [
      'd.id <> ?',
      id,
    ]);
    const agreeing = (halves: '= 2' | '= 1'): Promise<ListedName[]> =>
      this.listed(
        allOf(alike, [
          `(d.surnames_key = ?) + (d.given_names_key = ?) ${halves}`,
          surnamesKey,
          givenNamesKey,
        ]),
        0,
        SIMILAR_SHOWN,
      );
    return [...(await agreeing('= 2')), ...(await agreeing('= 1'))];
  }

  /** In the event's own order. */
  async onEvent(eventId: number): Promise<Pick<ListedName, 'id' | 'name'>[]> {
    const rows = await this.database.select<DefendantName & { id: number }>(
      `SELECT d.id, d.surnames, d.given_names AS givenNames
       FROM event_defendants ed JOIN defendants d ON d.id = ed.defendant_id WHERE ed.event_id = ? ORDER BY ed.position`,
      [eventId],
    );
    return rows.map((row) => ({ id: row.id, name: formatDefendantName(row) }));
  }

  private async listed([where, ...parameters]: Condition, skip: number, take: number): Promise<ListedName[]> {
    const rows = await this.database.select<DefendantName & { id: number }>(
      `SELECT d.id, d.surnames, d.given_names AS givenNames FROM defendants d
       WHERE ${where} ORDER BY d.surnames_key, d.given_names_key, d.id LIMIT ? OFFSET ?`,
      [...parameters, take, skip],
      { isSlow: true },
    );
    const counts = await this.uses.counts(rows.map(({ id }) => id));
    return rows.map((row) => ({
      id: row.id,
      name: formatDefendantName(row),
      records: counts
        .filter(({ id }) => id === row.id)
        .map(({ count, subject }) => counted(count, subject))
        .join(', '),
    }));
  }
}

function conditionOf({ name, doubled }: NameFilter): Condition {
  return allOf(name ? namesBeginning(name) : ['1 = 1'], [doubled ? DOUBLED : '1 = 1']);
}
