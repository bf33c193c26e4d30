import { injectable } from '#mvc';
import type { AddedColumns, AoEvent, Entry } from '#reports';
import type { Step } from '#scheduling';
import { Workdays } from '../days/workdays';
import type { Cents } from '../rules/money';
import type { Share } from '../rules/shares';
import { IN_QUESTION, moneyDetail, moneyFigure, sharesAmong } from './columns';

/** An AO event, or money that has none. Staff's have no share. */
type Costed = Entry & Partial<Pick<Share, 'work' | 'cancellation' | 'expenses' | 'isInQuestion'>>;

const cost = ({ work = 0, cancellation = 0 }: Costed): Cents => work + cancellation;
const expenses = (entry: Costed): Cents => entry.expenses ?? 0;
const all = (entry: Costed): Cents => cost(entry) + expenses(entry);

/** A cancelled AO event goes by where it would have been. */
const only =
  (category: 'in' | 'out', centsOf: (entry: Costed) => Cents) =>
  (entry: Costed): Cents =>
    !entry.apart && entry.event?.type.category === category ? centsOf(entry) : 0;

@injectable()
export class AoCosts implements AddedColumns<AoEvent, Costed> {
  readonly rule = `A contractor’s fee and expenses for a day are shared equally among that day’s AO events, to the cent.
    What a late cancellation adds goes to the cancelled event, in or out of court as it would have been. Money for a day
    with no AO event is unallocated. Staff cost nothing. Amounts follow the schedule and rates as they are now, whether
    or not they have been paid.`;

  readonly figures = [
    moneyFigure('cost_in_court', 'Cost in court', only('in', cost)),
    moneyFigure('cost_out_of_court', 'Cost out of court', only('out', cost)),
    moneyFigure('expenses_in_court', 'Expenses in court', only('in', expenses)),
    moneyFigure('expenses_out_of_court', 'Expenses out of court', only('out', expenses)),
    moneyFigure('unallocated', 'Unallocated', (entry: Costed) => (entry.apart ? all(entry) : 0)),
  ];

  readonly details = [moneyDetail('cost', 'Cost', cost), moneyDetail('expenses', 'Expenses', expenses)];
  readonly caution = IN_QUESTION;

  constructor(private readonly workdays: Workdays) {}

  async extend(aoEvents: AoEvent[], step: Step): Promise<Costed[]> {
    const days = await this.workdays.of(step);
    if (days.length === 0) return aoEvents;
    const unallocated: Costed[] = [];
    for (const share of sharesAmong(days, aoEvents)) {
      const { aoEvent, work, cancellation, expenses, isInQuestion } = share;
      // Copying ten thousand entries would take longer than pricing them did.
      if (aoEvent) Object.assign(aoEvent, { work, cancellation, expenses, isInQuestion });
      else unallocated.push({ ...share, apart: 'Unallocated' });
    }
    return [...aoEvents, ...unallocated];
  }
}
