import type { Cell, Table } from '#core';
import type { ScheduledEvent } from '#scheduling';

/** An export may leave the office, so internal comments and annotations are not in it. */
const COLUMNS: Record<string, (event: ScheduledEvent) => Cell> = {
  id: ({ id }) => id,
  date: ({ date }) => date,
  time: ({ time }) => time,
  end_time: ({ endTime }) => endTime,
  language: ({ language }) => language.name,
  type: ({ type }) => type.name,
  category: ({ type }) => type.category,
  judge: ({ judge }) => judge.name,
  location: ({ place }) => place?.fullName ?? null,
  docket: ({ docket }) => docket,
  defendants: ({ defendants }) => defendants.join('; '),
  interpreters: ({ team }) => team.map(({ interpreter }) => interpreter.listName).join('; '),
  cancellation: ({ cancellation }) => cancellation?.name ?? null,
  comments: ({ comments }) => comments,
};

export function tableOf(events: AsyncIterable<ScheduledEvent>): Table {
  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const event of events) yield Object.values(COLUMNS).map((cellOf) => cellOf(event));
  }
  return { columns: Object.keys(COLUMNS), rows: rows() };
}
