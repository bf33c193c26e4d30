import { type AssignedWork, assignmentsOf } from '#scheduling';
import type { EventEntry, Figure, Report } from '../counting/report';
import { CANCELLED, CLASS, IN_COURT, INTERPRETER, LANGUAGE, OTHER, OUT_OF_COURT, TOTAL } from './columns';

const staffed = 'yes';

const figures: Figure<EventEntry>[] = [
  { ...IN_COURT, search: { staffed, category: 'in' } },
  { ...OUT_OF_COURT, search: { staffed, category: 'out' } },
  { ...OTHER, search: { staffed, category: 'other' } },
  { ...CANCELLED, heading: 'Of these, cancelled', search: { staffed, cancelled: 'yes' } },
  { ...TOTAL, search: { staffed } },
];

const usage = {
  rule: `Each assignment counts once: an event with two interpreters counts twice, and one with none is not counted.
    Cancelled events count under their kind and in the total, as well as in their own column.`,
  usualPeriod: 'YTD',
  noun: 'assignment',
  entriesOf: assignmentsOf,
  details: [INTERPRETER, CLASS],
} as const;

export const usageByLanguage: Report<AssignedWork> = {
  ...usage,
  slug: 'languages',
  title: 'Usage by language',
  purpose: 'How many assignments there were in each language, in and out of court.',
  summary: {
    dimensions: [LANGUAGE],
    figures,
    rankedBy: TOTAL,
    chart: { title: 'Assignments by language', parts: [IN_COURT, OUT_OF_COURT, OTHER] },
  },
};

export const usageByInterpreter: Report<AssignedWork> = {
  ...usage,
  slug: 'interpreters',
  title: 'Usage by interpreter',
  purpose: 'How the assignments were shared among the interpreters.',
  summary: { dimensions: [INTERPRETER, LANGUAGE], figures, rankedBy: TOTAL },
};
