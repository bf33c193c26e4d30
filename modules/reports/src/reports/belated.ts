import type { ReportedEvent } from '#scheduling';
import type { Detail, EventEntry, Figure, Report, Summary } from '../counting/report';
import { BusinessDays, type When } from '../rules/business-days';
import { CANCELLED, JUDGE, TOTAL } from './columns';

interface Notice extends EventEntry {
  /** When the office had word, and how many business days that left. */
  readonly told: (When & { readonly days: number }) | undefined;
}

const NOTICE_RULE = `Notice is in business days: weekends, holidays and closings don’t count. Generic judges, such as the
  duty magistrate, are left out.`;

const LATE: Figure<Notice>[] = [
  {
    name: 'under_1_day',
    heading: 'Under 1 day',
    includes: ({ told }) => told !== undefined && told.days < 1,
  },
  {
    name: '1_to_2_days',
    heading: '1 to under 2 days',
    includes: ({ told }) => told !== undefined && told.days >= 1 && told.days < 2,
  },
];

const ALL = { ...TOTAL, heading: 'All in-court events' };

const details: Detail<Notice>[] = [
  {
    name: 'told',
    heading: 'Office told',
    cellOf: ({ told }) => (told ? `${told.date} ${told.time ?? ''}`.trim() : null),
  },
  {
    name: 'notice',
    heading: 'Business days’ notice',
    // Rounded down, so that notice of under a day is never shown as 1.
    cellOf: ({ told }) => (told ? Math.floor(told.days * 100 + 1e-6) / 100 : null),
  },
];

function notices(toldOf: (event: ReportedEvent) => When | undefined): Report<Notice>['entriesOf'] {
  return (events, { calendar }) => {
    const businessDays = new BusinessDays(calendar);
    return events
      .filter(({ type, judge }) => type.category === 'in' && judge.personId !== null)
      .map((event) => {
        const when = toldOf(event);
        return { event, told: when && { ...when, days: businessDays.between(when, event) } };
      });
  };
}

function byJudge(title: string, more: Figure<Notice>[]): Summary<Notice> {
  return {
    dimensions: [JUDGE],
    figures: [...LATE, ...more, ALL],
    share: { name: 'percent_belated', heading: 'Belated', parts: LATE, whole: ALL },
    chart: { title, parts: LATE },
  };
}

export const belatedRequests: Report<Notice> = {
  slug: 'belated-requests',
  title: 'Belated requests by judge',
  purpose: 'How often an interpreter was asked for with under two business days’ notice.',
  rule: `Each in-court event counts once, with or without an interpreter, and even if it was cancelled. It is belated if it
    was asked for under two days ahead. ${NOTICE_RULE}`,
  usualPeriod: 'YTD',
  noun: 'event',
  entriesOf: notices((event) => ({ date: event.submissionDate, time: event.submissionTime })),
  details,
  summary: byJudge('Belated requests', []),
};

export const belatedCancellations: Report<Notice> = {
  slug: 'belated-cancellations',
  title: 'Belated cancellations by judge',
  purpose: 'How often a hearing was called off with under two business days’ notice.',
  rule: `Each in-court event counts once, with or without an interpreter. A cancellation is belated if the office was told
    under two days ahead. One with no record of when the office was told is not taken as belated. ${NOTICE_RULE}`,
  usualPeriod: 'YTD',
  noun: 'event',
  entriesOf: notices(({ cancellation, cancellationDate: date, cancellationTime: time }) =>
    cancellation && date ? { date, time } : undefined,
  ),
  details,
  summary: byJudge('Belated cancellations', [
    {
      name: 'notice_unknown',
      heading: 'Notice unknown',
      includes: (entry) => CANCELLED.includes(entry) && entry.told === undefined,
    },
    { ...CANCELLED, heading: 'All cancelled' },
  ]),
};
