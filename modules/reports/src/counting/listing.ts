import { type Cell, docketOf, type Page, pageOf, type Table } from '#core';
import type { Request } from '#mvc';
import type { Entry, Report } from './report';

const EVENT_COLUMNS = ['date', 'time', 'event_type', 'language', 'judge', 'docket', 'cancellation'];

/** Reads once to count, and again as far as the page, so as never to hold more than a step. */
export async function pageOfEntries(
  request: Request,
  steps: () => AsyncIterable<Entry[]>,
): Promise<Page<Entry>> {
  let total = 0;
  for await (const entries of steps()) total += entries.length;
  return pageOf(request, total, async ({ skip, take }) => {
    const items: Entry[] = [];
    let passed = 0;
    for await (const entries of steps()) {
      items.push(...entries.slice(Math.max(0, skip - passed), skip + take - passed));
      passed += entries.length;
      if (passed >= Math.min(total, skip + take)) break;
    }
    return items;
  });
}

export function tableOfEntries({ details }: Report, steps: AsyncIterable<Entry[]>): Table {
  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const entries of steps) {
      yield* entries.map((entry) => [...cellsOf(entry), ...details.map((detail) => detail.cellOf(entry))]);
    }
  }
  return { columns: [...EVENT_COLUMNS, ...details.map(({ name }) => name)], rows: rows() };
}

function cellsOf({ event }: Entry): Cell[] {
  const { date, time, type, language, judge, cancellation } = event;
  return [date, time, type.name, language.name, judge.name, docketOf(event), cancellation?.name ?? null];
}
