import type { Database } from '../database/database';
import type { InterpreterClass } from '../records/entities';
import { groupBy } from '../text/group-by';
import { fullName, listName, type PersonName } from './names';

export interface ListedInterpreter extends PersonName {
  readonly id: number;
  readonly active: boolean;
  readonly isStaff: boolean;
  readonly name: string;
  readonly listName: string;
  readonly languages: readonly {
    readonly languageId: number;
    readonly credentialClass: InterpreterClass | null;
  }[];
  /** Ids of people. */
  readonly bannedBy: readonly number[];
}

export async function loadInterpreters(database: Database): Promise<ListedInterpreter[]> {
  const people = await database.select<PersonName & { id: number; active: number; kind: string }>(`
    SELECT p.id, p.first_name AS firstName, p.last_name AS lastName, p.active, h.kind
    FROM interpreters i JOIN people p ON p.id = i.id JOIN hats h ON h.id = p.hat_id ORDER BY p.name_key, p.id`);
  const languages = await database.select<ListedInterpreter['languages'][number] & { id: number }>(`
    SELECT l.interpreter_id AS id, l.language_id AS languageId, c.interpreter_class AS credentialClass
    FROM interpreter_languages l LEFT JOIN credentials c ON c.id = l.credential_id`);
  const bans = await database.select<{ id: number; personId: number }>(
    'SELECT interpreter_id AS id, person_id AS personId FROM bans',
  );

  const languagesOf = groupBy(languages, ({ id }) => id);
  const bansOf = groupBy(bans, ({ id }) => id);
  return people.map(({ kind, ...person }) => ({
    ...person,
    active: Boolean(person.active),
    isStaff: kind === 'staff interpreter',
    name: fullName(person),
    listName: listName(person),
    languages: languagesOf.get(person.id) ?? [],
    bannedBy: bansOf.get(person.id)?.map(({ personId }) => personId) ?? [],
  }));
}

export function worksIn(interpreter: ListedInterpreter, languageId: number): boolean {
  return interpreter.languages.some((language) => language.languageId === languageId);
}

/** A contractor with no credential in the language counts as language skilled. */
export function classOf(interpreter: ListedInterpreter, languageId: number): InterpreterClass {
  if (interpreter.isStaff) return 'staff';
  return (
    interpreter.languages.find((language) => language.languageId === languageId)?.credentialClass ??
    'language skilled'
  );
}
