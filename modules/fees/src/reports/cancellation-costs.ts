import { formatMinutes, type ListedInterpreter } from '#core';
import { JUDGE, type Report } from '#reports';
import type { ReportedEvent } from '#scheduling';
import type { Workdays } from '../days/workdays';
import { type Cents, shareOf } from '../rules/money';
import type { PricedDay } from '../rules/workday';
import { IN_QUESTION, moneyDetail, moneyFigure } from './columns';
import { INTERPRETER } from './spending';

interface LateCancellation {
  readonly event: ReportedEvent;
  readonly interpreter: ListedInterpreter;
  readonly notice: number;
  readonly cents: Cents;
  readonly isInQuestion: boolean;
}

const costOf = ({ cents }: LateCancellation): Cents => cents;
const COST = moneyFigure('cost', 'Cost', costOf);

function cancellationsOn({ interpreter, late, cancellationFee, question }: PricedDay): LateCancellation[] {
  return late.map(({ event, notice = 0 }, index) => ({
    event,
    interpreter,
    notice,
    cents: shareOf(cancellationFee, late.length, index),
    isInQuestion: index === 0 && question !== undefined,
  }));
}

export function cancellationCosts(workdays: Workdays): Report<LateCancellation> {
  return {
    slug: 'cancellation-costs',
    title: 'Cost of late cancellations by judge',
    purpose: 'What contractors were owed for events that were called off at short notice.',
    rule: `Each contractor’s assignment to an event that was cancelled late counts once, in or out of court and in any
      language. Its cost is what it added to the fee for the day, which is nothing where other work filled that time.
      Several on one day share the cost equally.`,
    countsEveryLanguage: true,
    scope: 'contractors',
    usualPeriod: 'FYTD',
    noun: 'late cancellation',
    entriesOf: async (_, step) => (await workdays.of(step)).flatMap(cancellationsOn),
    details: [
      INTERPRETER,
      { name: 'notice', heading: 'Notice', cellOf: ({ notice }) => formatMinutes(notice) || 'none' },
      moneyDetail('cost', 'Cost', costOf),
    ],
    summary: {
      dimensions: [JUDGE],
      figures: [
        { name: 'late_cancellations', heading: 'Late cancellations', includes: () => true },
        { name: 'at_no_cost', heading: 'Of these, at no cost', includes: ({ cents }) => cents === 0 },
        COST,
      ],
      caution: IN_QUESTION,
      rankedBy: COST,
      chart: { title: 'Cost of late cancellations', parts: [COST] },
    },
  };
}
