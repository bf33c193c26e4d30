import { aoEventsOf, type Detail, type Dimension, type Report } from '#reports';
import type { Workdays } from '../days/workdays';
import type { Share } from '../rules/shares';
import { IN_QUESTION, moneyDetail, moneyFigure, sharesAmong } from './columns';

const MONTH: Dimension<Share> = {
  name: 'month',
  heading: 'Month',
  keyOf: ({ date }) => date.slice(0, 7),
  cellOf: ({ date }) => date.slice(0, 7),
};

const LANGUAGE: Dimension<Share> = {
  name: 'language',
  heading: 'Language',
  keyOf: ({ event }) => event?.language.id ?? 'none',
  cellOf: ({ event }) => event?.language.name ?? 'No event',
};

export const INTERPRETER: Detail<Pick<Share, 'interpreter'>> = {
  name: 'interpreter',
  heading: 'Interpreter',
  cellOf: ({ interpreter }) => interpreter.listName,
};

const PARTS: [name: string, heading: string, centsOf: (share: Share) => number][] = [
  ['fees', 'Fees for work', ({ work }) => work],
  ['late_cancellations', 'Late cancellations', ({ cancellation }) => cancellation],
  ['expenses', 'Expenses', ({ expenses }) => expenses],
];

const parts = PARTS.map((part) => moneyFigure(...part));
const total = moneyFigure(
  'total',
  'Total',
  (share: Share) => share.work + share.cancellation + share.expenses,
);

export function spendingReports(workdays: Workdays): Report<Share>[] {
  const spending = {
    rule: `A contractor’s fee and expenses for a day are shared as in the AO report. A day with no AO event goes by the
      languages of its other events, even those left out of reports, so that all money is counted. Amounts follow the
      schedule and rates as they are now, whether or not they have been paid.`,
    countsEveryLanguage: true,
    scope: 'contractors',
    usualPeriod: 'FYTD',
    noun: 'share',
    entriesOf: async (events, step) => sharesAmong(await workdays.of(step), aoEventsOf(events)),
    details: [INTERPRETER, ...PARTS.map((part) => moneyDetail(...part))],
  } satisfies Partial<Report<Share>>;
  const summary = { figures: [...parts, total], caution: IN_QUESTION };

  return [
    {
      ...spending,
      slug: 'spending',
      title: 'Spending by language and month',
      purpose: 'What contract interpreters cost in each language, month by month.',
      summary: { ...summary, dimensions: [LANGUAGE, MONTH] },
    },
    {
      ...spending,
      slug: 'language-spending',
      title: 'Spending by language',
      purpose: 'Which languages cost the most.',
      summary: {
        ...summary,
        dimensions: [LANGUAGE],
        rankedBy: total,
        chart: { title: 'Spending by language', parts },
      },
    },
    {
      ...spending,
      slug: 'monthly-spending',
      title: 'Spending by month',
      purpose: 'What contract interpreters cost each month, in all languages.',
      summary: { ...summary, dimensions: [MONTH] },
    },
  ];
}
