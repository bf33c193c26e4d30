import { Ban, groupBy, Interpreter, InterpreterLanguage, type UnitOfWork } from '#core';
import {
  IS_INTERPRETER,
  PERSON_COLUMNS,
  type PersonRow,
  storedFrom,
  storePerson,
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
  return rows.map((row) => {
    const links = {
      languages: languagesOf.get(row.id)?.map(({ interpreterId, ...language }) => language) ?? [],
      bannedBy: bansOf.get(row.id)?.map(({ personId }) => personId) ?? [],
    };
    return storedFrom<InterpreterDetails>(
      { ...row, ...links },
      'active',
      'askedForAvailability',
      'listedPublicly',
    );
  });
}

export async function storeInterpreter(
  work: UnitOfWork,
  change: Change<InterpreterDetails>,
): Promise<number> {
  const { details, before, changes } = change;
  const { lastName, firstName, middleName, email, officePhone, mobilePhone, active, hatId, ...rest } =
    details;
  const { languages, bannedBy, ...columns } = rest;

  const interpreterId = await storePerson(work, details, before);
  const isUpdated = before && (await work.updateWhere(Interpreter, { id: interpreterId }, columns)) > 0;
  if (!isUpdated) await work.insertAll(Interpreter, [{ id: interpreterId, ...columns }]);

  if (changes('languages')) {
    if (before) await work.deleteWhere(InterpreterLanguage, { interpreterId });
    await work.insertAll(
      InterpreterLanguage,
      languages.map((language) => ({ interpreterId, ...language })),
    );
  }
  if (changes('bannedBy')) {
    if (before) await work.deleteWhere(Ban, { interpreterId });
    await work.insertAll(
      Ban,
      bannedBy.map((personId) => ({ interpreterId, personId })),
    );
  }
  return interpreterId;
}
