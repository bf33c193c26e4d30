import { isIsoDate, yearOf } from '#core';
import { injectable, NotFound, type Request, type Result, view } from '#mvc';
import { eventCountsOn } from '#scheduling';
import type { RecordBook } from '../record-book';
import type { Tailoring } from '../screens/tailoring';
import type { ClosingDetails } from './closings';

/** Lists a year's closings among its holidays. */
@injectable()
export class ClosingsByYear implements Tailoring<ClosingDetails> {
  async list(request: Request, book: RecordBook<ClosingDetails>): Promise<Result> {
    const { lists, today, database } = book.context;
    const first = `${request.input('year').trim() || yearOf(today)}-01-01`;
    if (!isIsoDate(first)) throw new NotFound('The calendar runs from 1900 to 2199.');
    const year = yearOf(first);

    const days = [
      ...[...lists.calendar.holidaysIn(year)].map(([date, description]) => ({ date, description })),
      ...(await book.all())
        .map(({ id, details }) => ({ id, ...details }))
        .filter(({ date }) => yearOf(date) === year),
    ].sort((a, b) => a.date.localeCompare(b.date));
    const eventsOn = await eventCountsOn(
      database,
      days.map(({ date }) => date),
    );
    return view({ kind: book.kind, year, days, eventsOn }, { template: 'records/closings' });
  }
}
