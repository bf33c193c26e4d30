import { Ban, groupBy, Interpreter, InterpreterLanguage, pauser, type UnitOfWork } from '#core';
import {
  addPeople,
  IS_INTERPRETER,
  PERSON_COLUMNS,
  type PersonRow,
  storedFrom,
  updatePerson,
} from '../people/person-details';
import type { Change, Context, Stored } from '../record-kind';
import type { InterpreterDetails } from './interpreter-details';

const TEXTS = Object.entries({
  homePhone: 'home_phone',
  address1: 'address1',
  address2: 'address2',
  city: 'city',
  state: 'state',
  zip: 'zip',
  country: 'country',
  comments: 'comments',
}).map(([name, column]) => `COALESCE(i.${column}, '') AS ${name}`);

export async function loadInterpreters(
  { database }: Context,
  id?: number,
): Promise<Stored<InterpreterDetails>[]> {
  const select = <Row>(sql: string, column: string, order = ''): Promise<Row[]> =>
    database.select<Row>(`${sql} ${id ? `AND ${column} = ?` : ''} ${order}`, id ? [id] : []);

  const rows = await select<PersonRow<InterpreterDetails>>(
    `SELECT p.id, p.version, ${PERSON_COLUMNS}, p.last_name AS lastName, p.hat_id AS hatId, p.active, ${TEXTS.join(', ')},
       i.clearance_date AS clearanceDate, i.fingerprint_date AS fingerprintDate, i.oath_date AS oathDate,
       i.bop_form_date AS bopFormDate, i.contract_end_date AS contractEndDate,
       i.asked_for_availability AS askedForAvailability, i.listed_publicly AS listedPublicly
     FROM people p JOIN hats h ON h.id = p.hat_id LEFT JOIN interpreters i ON i.id = p.id WHERE ${IS_INTERPRETER}`,
    'p.id',
    'ORDER BY p.name_key, p.id',
  );
  const languages = await select<InterpreterLanguage>(
    `SELECT interpreter_id AS interpreterId, language_id AS languageId, credential_id AS credentialId
     FROM interpreter_languages WHERE 1 = 1`,
    'interpreter_id',
  );
  const bans = await select<Ban>(
    'SELECT interpreter_id AS interpreterId, person_id AS personId FROM bans WHERE 1 = 1',
    'interpreter_id',
  );

  const languagesOf = groupBy(languages, ({ interpreterId }) => interpreterId);
  const bansOf = groupBy(bans, ({ interpreterId }) => interpreterId);
  const [records, pause] = [new Array<Stored<InterpreterDetails>>(), pauser()];
  for (const row of rows) {
    const links = {
      languages: languagesOf.get(row.id)?.map(({ interpreterId, ...language }) => language) ?? [],
      bannedBy: bansOf.get(row.id)?.map(({ personId }) => personId) ?? [],
    };
    records.push(
      storedFrom<InterpreterDetails>(
        { ...row, ...links },
        'active',
        'askedForAvailability',
        'listedPublicly',
      ),
    );
    await pause();
  }
  return records;
}

export async function addInterpreters(
  work: UnitOfWork,
  added: readonly InterpreterDetails[],
): Promise<number[]> {
  const ids = await addPeople(work, added);
  const numbered = added.map((details, index) => [ids[index] as number, details] as const);
  await work.insertAll(
    Interpreter,
    numbered.map(([id, details]) => ({ id, ...ownColumnsOf(details) })),
  );
  await work.insertAll(
    InterpreterLanguage,
    numbered.flatMap(([id, details]) => languageRows(id, details)),
  );
  await work.insertAll(
    Ban,
    numbered.flatMap(([id, details]) => banRows(id, details)),
  );
  return ids;
}

export async function updateInterpreter(
  work: UnitOfWork,
  { details, changes }: Change<InterpreterDetails>,
  before: Stored<InterpreterDetails>,
): Promise<void> {
  const { id } = before;
  await updatePerson(work, details, before);
  // An account can give someone an interpreter's hat before they have a row here.
  if ((await work.updateWhere(Interpreter, { id }, ownColumnsOf(details))) === 0)
    await work.insertAll(Interpreter, [{ id, ...ownColumnsOf(details) }]);
  if (changes('languages')) {
    await work.deleteWhere(InterpreterLanguage, { interpreterId: id });
    await work.insertAll(InterpreterLanguage, languageRows(id, details));
  }
  if (changes('bannedBy')) {
    await work.deleteWhere(Ban, { interpreterId: id });
    await work.insertAll(Ban, banRows(id, details));
  }
}

function ownColumnsOf(details: InterpreterDetails): Partial<Interpreter> {
  const {
    lastName,
    firstName,
    middleName,
    email,
    officePhone,
    mobilePhone,
    active,
    hatId,
    languages,
    bannedBy,
    ...own
  } = details;
  return own;
}

function languageRows(
  interpreterId: number,
  { languages }: InterpreterDetails,
): Partial<InterpreterLanguage>[] {
  return languages.map((language) => ({ interpreterId, ...language }));
}

function banRows(interpreterId: number, { bannedBy }: InterpreterDetails): Partial<Ban>[] {
  return bannedBy.map((personId) => ({ interpreterId, personId }));
}
