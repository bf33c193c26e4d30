import { type Hat, listName, optionsOf, Person } from '#core';
import { ACTIVE, property } from '../property';
import { type ImportableKind, storage } from '../record-kind';
import {
  accountLocks,
  addPeople,
  IS_INTERPRETER,
  namesakes,
  PERSON_COLUMNS,
  PERSON_PROPERTIES,
  type PersonDetails,
  personErrors,
  type PersonRow,
  storedFrom,
  updatePerson,
} from './person-details';

type Details = PersonDetails & Pick<Person, 'hatId'>;

const isForPeople = ({ kind, personRule }: Hat): boolean =>
  (kind === 'other' || kind === 'office staff') && personRule !== 'none';

/** Everyone but interpreters and judges, who have kinds of their own. */
export const people: ImportableKind<Details> = {
  name: 'people',
  path: '/admin/people',
  noun: 'person',
  title: 'People',
  about: 'Attorneys, clerks, officers and others who ask for interpreters.',
  columns: ['hatId', 'email', 'officePhone', 'mobilePhone'],
  isImportable: true,
  nameOf: listName,

  properties: ({ lists }) => ({
    ...PERSON_PROPERTIES,
    hatId: property.required(
      property.choice(
        'Hat',
        lists.hats.all.map((hat) => ({ ...hat, active: hat.active && isForPeople(hat) })),
        { width: 6, hint: 'The capacity in which this person deals with the office.' },
      ),
      'Choose a hat',
    ),
    active: ACTIVE,
  }),

  filters: ({ lists }) => [
    {
      name: 'hat',
      label: 'Hat',
      options: optionsOf(lists.hats.all.filter(isForPeople)),
      passes: ({ hatId }, chosen) => String(hatId) === chosen,
    },
  ],

  async load({ database }, id) {
    const rows = await database.select<PersonRow<Details>>(
      `SELECT p.id, p.version, ${PERSON_COLUMNS}, p.last_name AS lastName, p.hat_id AS hatId, p.active
       FROM people p JOIN hats h ON h.id = p.hat_id
       WHERE NOT ${IS_INTERPRETER} AND NOT EXISTS (SELECT 1 FROM judges j WHERE j.person_id = p.id)
       ${id ? 'AND p.id = ?' : ''} ORDER BY p.name_key, p.id`,
      id ? [id] : [],
    );
    return rows.map((row) => storedFrom<Details>(row, 'active'));
  },

  locks: accountLocks,

  async errors(change) {
    const hat = change.lists.hats.get(change.details.hatId);
    const why =
      hat.personRule === 'none' ? 'It names no person' : 'Interpreters and judges have lists of their own';
    const isWrong = change.changes('hatId') && !isForPeople(hat);
    return {
      hatId: isWrong && `Choose a hat other than “${hat.name}”. ${why}`,
      ...(await personErrors(change)),
    };
  },

  warnings: namesakes,
  ...storage<Details>(addPeople, (work, { details }, before) => updatePerson(work, details, before)),
  usedBy: ({ id }, { usage }) => usage.tablesUsing('people', id),
  remove: (work, { id }) => work.deleteWhere(Person, { id }),
};
