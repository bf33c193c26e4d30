import { field, type Form, formatTime, ticked } from '#core';
import type { Values } from '#mvc';
import { formatMoney, parseDollars, parseMiles } from '../rules/money';
import { type Correction, type Expense, EXPENSE_KINDS } from '../rules/workday';

const MOST_MEAL_MINUTES = 8 * 60;

export function readCorrection(form: Form): Correction | undefined {
  const input = form.read(
    {
      startTime: field.time(),
      endTime: field.time(),
      mealMinutes: field.wholeNumber(0, MOST_MEAL_MINUTES),
      waivesCancellations: field.checkbox(),
      note: field.text(300),
      basis: field.text(16),
    },
    ({ startTime: start, endTime: end }) => ({
      startTime: end && start === null && 'Enter the start too, or leave both times empty',
      endTime:
        start &&
        (end === null
          ? 'Enter the end too, or leave both times empty'
          : end && end <= start && 'The end must be after the start'),
    }),
  );
  return input && { ...input, mealMinutes: input.mealMinutes ?? 0 };
}

export function valuesOfCorrection(correction: Correction | undefined): Values {
  return {
    startTime: formatTime(correction?.startTime ?? null),
    endTime: formatTime(correction?.endTime ?? null),
    mealMinutes: String(correction?.mealMinutes || ''),
    waivesCancellations: ticked(correction?.waivesCancellations),
    note: correction?.note ?? '',
  };
}

export function readExpense(form: Form): Expense | undefined {
  const input = form.read(
    {
      kind: field.required(field.oneOf(EXPENSE_KINDS), 'Choose the kind of expense'),
      miles: field.parsed(parseMiles),
      amount: field.parsed(parseDollars),
      description: field.text(120),
    },
    ({ kind, miles, amount, description }) => {
      if (!kind) return {};
      if (kind === 'mileage') {
        return {
          miles: !miles && 'Enter the miles that were driven',
          amount: Boolean(amount) && 'Leave the amount empty. Mileage is worked out from the miles',
        };
      }
      return {
        miles: Boolean(miles) && 'Miles go with mileage only. Add that as an expense of its own',
        amount: !amount && 'Enter the amount that was spent',
        description: kind === 'other' && description === '' && 'Say what the expense was for',
      };
    },
  );
  if (!input) return undefined;
  const { kind, miles, amount, description } = input;
  return { kind, tenthsOfMiles: miles || null, amount: amount || null, description };
}

export function valuesOfExpense({
  kind,
  tenthsOfMiles,
  amount,
  description,
}: Expense): Record<string, string> {
  return {
    kind,
    miles: tenthsOfMiles ? String(tenthsOfMiles / 10) : '',
    amount: amount ? formatMoney(amount) : '',
    description,
  };
}
