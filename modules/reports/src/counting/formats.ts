import type { Entry, Figure, Summary } from './report';

export const FORMATS = {
  count: new Intl.NumberFormat('en-US'),
  decimal: new Intl.NumberFormat('en-US', { minimumFractionDigits: 2 }),
  dollars: new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }),
};

export function formatOf(summary: Summary<Entry>, figure: Figure<Entry> | undefined): Intl.NumberFormat {
  return FORMATS[figure?.centsOf ? 'dollars' : summary.minutesOf ? 'decimal' : 'count'];
}
