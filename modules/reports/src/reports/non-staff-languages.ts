import { type AssignedWork, assignmentsOf } from '#scheduling';
import type { Report } from '../counting/report';
import { CLASS, INTERPRETER } from './columns';

export const nonStaffLanguages: Report<AssignedWork> = {
  slug: 'non-staff-languages',
  title: 'Non-staff languages, with credential',
  purpose: 'Who interpreted in the languages that staff don’t cover, and how they were qualified.',
  rule: `One line for each assignment in a language that is not marked as covered by staff. The credential is the class
    that the interpreter had when assigned; a contractor with none counts as language skilled. Cancelled events are
    struck through.`,
  usualPeriod: 'YTD',
  noun: 'assignment',
  entriesOf: (events) => assignmentsOf(events.filter(({ language }) => !language.coveredByStaff)),
  details: [INTERPRETER, { ...CLASS, heading: 'Credential' }],
};
