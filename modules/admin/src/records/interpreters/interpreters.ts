import { formatDate, type IsoDate, listName, optionsOf, Person } from '#core';
import { accountLocks, personErrors } from '../people/person-details';
import { type Context, type Filter, type ImportableKind, type Remark, storage } from '../record-kind';
import { clearanceEnd, LAPSING_DAYS, standingOf } from './interpreter-dates';
import { type InterpreterDetails, interpreterProperties } from './interpreter-details';
import { addInterpreters, loadInterpreters, updateInterpreter } from './interpreter-storage';
import { interpreterWarnings } from './interpreter-warnings';

export const interpreters: ImportableKind<InterpreterDetails> = {
  name: 'interpreters',
  path: '/admin/interpreters',
  noun: 'interpreter',
  searchedAs: 'interpreter',
  title: 'Interpreters',
  about: 'The roster of staff and contract interpreters.',
  columns: ['languages', 'email', 'mobilePhone', 'officePhone', 'clearanceDate'],
  isImportable: true,
  deletedWithIt: 'Their languages, bans, availability, personal links and answers to offers go with it.',
  nameOf: listName,
  remarks: ({ hatId, clearanceDate, contractEndDate }, { lists, today }) => ({
    name: lists.hats.get(hatId).kind === 'staff interpreter' ? { text: 'staff' } : undefined,
    clearanceDate: remarkOn(clearanceEnd(clearanceDate), today),
    contractEndDate: remarkOn(contractEndDate, today),
  }),
  properties: interpreterProperties,
  filters: rosterFilters,
  load: loadInterpreters,
  locks: accountLocks,

  async errors(change) {
    const { kind } = change.lists.hats.get(change.details.hatId);
    const isWrong = change.changes('hatId') && !kind.endsWith('interpreter');
    return {
      hatId: isWrong && 'Choose the hat of a staff or contract interpreter',
      ...(await personErrors(change)),
    };
  },

  warnings: interpreterWarnings,
  ...storage(addInterpreters, updateInterpreter),
  usedBy: ({ id }, { usage }) => usage.tablesUsing('people', id),
  remove: (work, { id }) => work.deleteWhere(Person, { id }),
};

function remarkOn(lastDay: IsoDate | null, today: IsoDate): Remark | undefined {
  const standing = standingOf(lastDay, today);
  if (standing === 'expired') return { text: 'expired', tone: 'danger' };
  return standing === 'lapsing'
    ? { text: `ends ${formatDate(lastDay, 'typed')}`, tone: 'warning' }
    : undefined;
}

function rosterFilters({ lists, today }: Context): Filter<InterpreterDetails>[] {
  return [
    {
      name: 'language',
      label: 'Language',
      options: optionsOf(lists.languages.all),
      passes: ({ languages }, chosen) => languages.some(({ languageId }) => String(languageId) === chosen),
    },
    {
      name: 'credential',
      label: 'Credential',
      options: optionsOf(lists.credentials.all),
      // Certified in Spanish and skilled in French is not certified in French.
      passes: ({ languages }, chosen, { language }) =>
        languages.some(
          ({ languageId, credentialId }) =>
            String(credentialId) === chosen && (!language || String(languageId) === language),
        ),
    },
    {
      name: 'clearance',
      label: 'Clearance',
      about: 'clearanceDate',
      options: [
        { value: 'valid', label: 'valid' },
        { value: 'lapsing', label: `ends within ${LAPSING_DAYS} days` },
        { value: 'expired', label: 'expired' },
        { value: 'none', label: 'none' },
      ],
      passes({ clearanceDate }, chosen) {
        const standing = standingOf(clearanceEnd(clearanceDate), today);
        return standing === chosen || (standing === 'lapsing' && chosen === 'valid');
      },
    },
  ];
}
