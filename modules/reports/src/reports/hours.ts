import { type AssignedWork, assignmentsOf, type ReportedEvent } from '#scheduling';
import type { Dimension, Report, Summary } from '../counting/report';
import { durationOf } from '../rules/duration';
import { IN_COURT, INTERPRETER, LANGUAGE, OTHER, OUT_OF_COURT, TOTAL } from './columns';

const hours = {
  rule: `Each interpreter’s time counts, so two interpreters at a one-hour hearing make two hours. An event runs from its
    start to its recorded end. Without both, its expected length counts, and is shown as estimated. Cancelled events
    are not counted.`,
  usualPeriod: 'YTD',
  noun: 'assignment',
  entriesOf: (events: readonly ReportedEvent[]) =>
    assignmentsOf(events.filter((event) => !event.cancellation)),
  details: [
    INTERPRETER,
    { name: 'minutes', heading: 'Minutes', cellOf: ({ event }: AssignedWork) => durationOf(event).minutes },
    {
      name: 'basis',
      heading: 'Basis',
      cellOf: ({ event }: AssignedWork) => (durationOf(event).isEstimate ? 'estimated' : 'recorded'),
    },
  ],
} as const;

function hoursBy(dimension: Dimension<AssignedWork>): Summary<AssignedWork> {
  return {
    dimensions: [dimension],
    figures: [
      IN_COURT,
      OUT_OF_COURT,
      OTHER,
      {
        name: 'estimated',
        heading: 'Of these, estimated',
        includes: ({ event }) => durationOf(event).isEstimate,
      },
      TOTAL,
    ],
    minutesOf: ({ event }) => durationOf(event).minutes,
    rankedBy: TOTAL,
    chart: { title: `Hours by ${dimension.name}`, parts: [IN_COURT, OUT_OF_COURT, OTHER] },
  };
}

export const hoursByLanguage: Report<AssignedWork> = {
  ...hours,
  slug: 'hours',
  title: 'Hours by language',
  purpose: 'How many hours were interpreted in each language.',
  summary: hoursBy(LANGUAGE),
};

export const hoursByInterpreter: Report<AssignedWork> = {
  ...hours,
  slug: 'interpreter-hours',
  title: 'Hours by interpreter',
  purpose: 'How many hours each interpreter spent interpreting.',
  summary: hoursBy(INTERPRETER),
};
