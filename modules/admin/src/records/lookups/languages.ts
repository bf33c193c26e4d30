import { Language } from '#core';
import { eventsBy } from '#scheduling';
import { namedByEvents } from '../named-by-events';
import { ACTIVE, property } from '../property';
import { lookupKind, NAME } from './lookup-kind';

const kind = lookupKind({
  Entity: Language,
  table: 'languages',
  listed: (lists) => lists.languages,
  name: 'languages',
  path: '/admin/languages',
  noun: 'language',
  searchedAs: 'language',
  title: 'Languages',
  about: 'The languages that events and interpreters can have.',
  columns: ['coveredByStaff', 'leftOutOfReports'],
  isImportable: true,
  tallies: {
    'Active interpreters': `SELECT l.language_id AS id, COUNT(*) AS count FROM interpreter_languages l
      JOIN people p ON p.id = l.interpreter_id WHERE p.active = 1 GROUP BY l.language_id`,
    Events: eventsBy('language_id'),
  },
  properties: () => ({
    name: NAME,
    coveredByStaff: property.flag('Covered by staff', {
      hint: 'The office’s own interpreters work in it. The schedule can show such languages apart from the rest.',
    }),
    leftOutOfReports: property.flag('Left out of reports', {
      hint: 'For a service that is scheduled here but isn’t interpreting, such as live captioning.',
    }),
    comments: property.prose('Comments', 1000),
    active: ACTIVE,
  }),
});

export const languages = namedByEvents(kind, (languageId) => ({ languageId }));
