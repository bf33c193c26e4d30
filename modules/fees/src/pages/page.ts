import type { Form, IsoDate, ListedInterpreter, Lists, Option, Period } from '#core';
import { NotFound, type Request, view, type ViewModel } from '#mvc';
import { readPeriod } from '#reports';
import { formatMileageRate, formatMoney } from '../rules/money';
import { monthOf, periodOf } from '../rules/periods';
import { formatDay, formatPeriod, formatSpan, QUESTIONS } from '../rules/wording';

const say = {
  money: formatMoney,
  mileageRate: formatMileageRate,
  day: formatDay,
  period: formatPeriod,
  span: formatSpan,
  dates: (dated: Parameters<typeof periodOf>[0]) => formatPeriod(periodOf(dated)),
  questions: QUESTIONS,
};

/** A view of this module's, whose template finds the module's wording under `say`. */
export function page(template: string, variables: object, status = 200): ViewModel {
  return view({ say, ...variables }, { template: `fees/${template}`, status });
}

/** The period in the query string, or else this month. */
export function periodAsked({ query }: Request, today: IsoDate): { form: Form; period?: Period } {
  const hasDates = query.from !== undefined || query.to !== undefined;
  return readPeriod(hasDates ? query : { ...monthOf(today) }, today, 'QTD');
}

export function periodSent({ body }: Request, today: IsoDate): { form: Form; period?: Period } {
  return readPeriod({ from: body.from ?? '', to: body.to ?? '' }, today, 'QTD');
}

export function interpreterAsked(request: Request, { interpreters }: Lists): ListedInterpreter {
  const interpreter = interpreters.find(request.id());
  if (!interpreter) throw new NotFound();
  return interpreter;
}

/** Those who have left may still be owed, and those now on the staff may once have been contractors. */
export function interpreterOptions({ interpreters }: Lists): Option[] {
  const groups = ['Contractors', 'Inactive contractors', 'Staff'];
  const groupOf = ({ isStaff, active }: ListedInterpreter): number => (isStaff ? 2 : Number(!active));
  return interpreters.all
    .toSorted((a, b) => groupOf(a) - groupOf(b))
    .map((each) => ({ value: each.id, label: each.listName, group: groups[groupOf(each)] }));
}
