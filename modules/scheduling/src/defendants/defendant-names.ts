import { In } from 'typeorm';
import { type Condition, Database, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { Defendant } from './defendant';
import { type DefendantName, formatDefendantName, keysOfName, parseDefendantName } from './defendant-name';

const SUGGESTIONS = 20;
/** Sorts after any character, so that a prefix becomes a range, for which both databases use the index. */
const LAST_CHARACTER = '\u{10FFFF}';

/** A condition on `defendants d`, and its parameters: the surnames and the given names begin as these do. */
export function namesBeginning(name: DefendantName): Condition {
  const { surnamesKey, givenNamesKey } = keysOfName(name);
  return [
    'd.surnames_key BETWEEN ? AND ? AND d.given_names_key BETWEEN ? AND ?',
    ...[surnamesKey, givenNamesKey].flatMap((key) => [key, key + LAST_CHARACTER]),
  ];
}

/** A condition on another module's column of defendants' ids: the name begins as this one does. */
export function namesDefendant(column: string, name: DefendantName): Condition {
  const [begins, ...parameters] = namesBeginning(name);
  return [`${column} IN (SELECT d.id FROM defendants d WHERE ${begins})`, ...parameters];
}

@injectable()
export class DefendantNames {
  constructor(private readonly database: Database) {}

  /** Names that begin as "surname" or "surname, given" does, whatever the case, accents and hyphens. */
  async suggest(term: string): Promise<string[]> {
    const parsed = parseDefendantName(term);
    return 'problem' in parsed ? [] : this.beginning(parsed.value, SUGGESTIONS);
  }

  async beginning(name: DefendantName, limit: number): Promise<string[]> {
    const [where, ...parameters] = namesBeginning(name);
    const names = await this.database.select<DefendantName>(
      `SELECT d.surnames, d.given_names AS givenNames FROM defendants d
       WHERE ${where} ORDER BY d.surnames_key, d.given_names_key, d.id LIMIT ${limit}`,
      parameters,
    );
    return names.map(formatDefendantName);
  }

  byIds(ids: readonly number[]): Promise<Defendant[]> {
    return this.database.reader.findBy(Defendant, { id: In(ids) });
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
