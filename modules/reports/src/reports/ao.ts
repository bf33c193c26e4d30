import type { Column, Figure, Report } from '../counting/report';
import { type AoEvent, aoEventsOf } from '../rules/ao-events';
import { CANCELLED, CLASS, IN_COURT, INTERPRETER, LANGUAGE, OUT_OF_COURT } from './columns';

function countedAs(kind: AoEvent['countsAs'], { name, heading }: Column): Figure<AoEvent> {
  return { name, heading, includes: ({ countsAs }) => countsAs === kind };
}

export const aoQuarterly: Report<AoEvent> = {
  slug: 'ao',
  title: 'AO quarterly report',
  purpose: 'Interpreting events for the Administrative Office, by language and class of interpreter.',
  rule: `One interpreter, one date, one case number and one language make one event; those without a number that day make
    one together. Only in-court and out-of-court types count. It is in court if any part that was not cancelled was in
    court. If every part was cancelled, it counts as cancelled only. The class is the one that the interpreter had when
    assigned; a contractor with no credential counts as language skilled.`,
  usualPeriod: 'PQ',
  noun: 'AO event',
  entriesOf: aoEventsOf,
  details: [INTERPRETER, CLASS],
  summary: {
    dimensions: [LANGUAGE, CLASS],
    figures: [countedAs('in', IN_COURT), countedAs('out', OUT_OF_COURT), countedAs('cancelled', CANCELLED)],
  },
};
