import { type Cell, docketOf, type Page, pageOf, type Table } from '#core';
import type { Request } from '#mvc';
import type { Entry, Report } from './report';

const EVENT_COLUMNS = ['date', 'time', 'event_type', 'language', 'judge', 'docket', 'cancellation'];

/** How many a page holds when it is asked for all of them, for printing. */
export const MOST_ON_A_PAGE = 5000;

/** Reads once to count, and again as far as the page, so as never to hold more than a step. */
export async function pageOfEntries(
  request: Request,
  steps: () => AsyncIterable<Entry[]>,
): Promise<Page<Entry>> {
  let total = 0;
  for await (const entries of steps()) total += entries.length;
  const load = async ({ skip, take }: { skip: number; take: number }): Promise<Entry[]> => {
    const items: Entry[] = [];
    let passed = 0;
    for await (const entries of steps()) {
      items.push(...entries.slice(Math.max(0, skip - passed), skip + take - passed));
      passed += entries.length;
      if (passed >= Math.min(total, skip + take)) break;
    }
    return items;
  };
  return pageOf(request, total, load, request.input('all') ? MOST_ON_A_PAGE : undefined);
}

export function tableOfEntries({ details }: Report, steps: AsyncIterable<Entry[]>): Table {
  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const entries of steps) {
      yield* entries.map((entry) => [...cellsOf(entry), ...details.map((detail) => detail.cellOf(entry))]);
    }
  }
  return { columns: [...EVENT_COLUMNS, ...details.map(({ name }) => name)], rows: rows() };
}

function cellsOf({ event, date: day = '' }: Entry): Cell[] {
  if (!event) return EVENT_COLUMNS.map((column) => (column === 'date' ? day : null));
  const { date, time, type, language, judge, cancellation } = event;
  return [date, time, type.name, language.name, judge.name, docketOf(event), cancellation?.name ?? null];
}
