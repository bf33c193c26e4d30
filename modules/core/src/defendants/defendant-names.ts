import { injectable } from '#mvc';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import { Defendant } from './defendant';
import { type DefendantName, formatDefendantName, keysOfName, parseDefendantName } from './defendant-name';

const SUGGESTIONS = 20;
/** Sorts after any character, so that a prefix becomes a range, for which both databases use the index. */
const LAST_CHARACTER = '\u{10FFFF}';

@injectable()
export class DefendantNames {
  constructor(private readonly database: Database) {}

  /** Names that begin as "surname" or "surname, given" does, whatever the case, accents and hyphens. */
  async suggest(term: string): Promise<string[]> {
    const parsed = parseDefendantName(term);
    if ('problem' in parsed) return [];
    const { surnamesKey, givenNamesKey } = keysOfName(parsed.value);
    const names = await this.database.select<DefendantName>(
      `SELECT surnames, given_names AS givenNames FROM defendants
       WHERE surnames_key BETWEEN ? AND ? AND SUBSTR(given_names_key, 1, ?) = ?
       ORDER BY surnames_key, given_names_key, id LIMIT ${SUGGESTIONS}`,
      [surnamesKey, surnamesKey + LAST_CHARACTER, [...givenNamesKey].length, givenNamesKey],
    );
    return names.map(formatDefendantName);
  }

  /** The id of this exact spelling, which is added if it is new. */
  async idOf(work: UnitOfWork, name: DefendantName): Promise<number> {
    const known = (await this.spellingsOf(name)).find(
      (other) => formatDefendantName(other) === formatDefendantName(name),
    );
    if (known) return known.id;
    const subjectId = await work.insert(Defendant, { ...name, ...keysOfName(name) });
    await work.record({
      subject: 'defendant',
      subjectId,
      action: 'added',
      changes: { Name: ['', formatDefendantName(name)] },
    });
    return subjectId;
  }

  /** Stored names that differ from this one by no more than case, accents and hyphens. */
  spellingsOf(name: DefendantName): Promise<Defendant[]> {
    return this.database.reader.findBy(Defendant, keysOfName(name));
  }
}
