import { counted, groupBy } from '#core';
import type { AoEvent, Caution, Detail, Entry, Figure } from '#reports';
import { keyOf } from '../days/day-records';
import { type Cents, inDollars } from '../rules/money';
import { type Share, sharesOf } from '../rules/shares';
import type { PricedDay } from '../rules/workday';

export function sharesAmong(days: readonly PricedDay[], aoEvents: readonly AoEvent[]): Share[] {
  const aoEventsOf = groupBy(aoEvents, ({ interpreter, event }) => keyOf(interpreter.id, event.date));
  return days.flatMap((day) => sharesOf(day, aoEventsOf.get(keyOf(day.interpreter.id, day.date)) ?? []));
}

export function moneyFigure<E>(name: string, heading: string, centsOf: (entry: E) => Cents): Figure<E> {
  return { name, heading, centsOf, includes: (entry) => centsOf(entry) !== 0 };
}

export function moneyDetail<E>(name: string, heading: string, centsOf: (entry: E) => Cents): Detail<E> {
  return { name, heading, isMoney: true, cellOf: (entry) => inDollars(centsOf(entry)) };
}

export const IN_QUESTION: Caution<Entry & { readonly isInQuestion?: boolean }> = {
  name: 'unsettled',
  heading: 'Days to settle',
  includes: ({ isInQuestion }) => isInQuestion === true,
  textFor: (count) =>
    `The amounts may be incomplete: ${counted(count, 'contractor’s day needs', 'contractors’ days need')} hours, a rate or a check, under Office › Fees.`,
};
