import { type IsoDate, isIsoDate, NOT_DELETED, yearOf } from '#core';
import { HttpError, injectable, type Request, type Result, view } from '#mvc';
import type { RecordBook } from '../record-book';
import type { Tailoring } from '../screens/tailoring';
import type { ClosingDetails } from './closings';

/** Lists a year's closings among its holidays. */
@injectable()
export class ClosingsByYear implements Tailoring<ClosingDetails> {
  async list(request: Request, book: RecordBook<ClosingDetails>): Promise<Result> {
    const { lists, today, database } = book.context;
    const first = `${request.input('year').trim() || yearOf(today)}-01-01`;
    if (!isIsoDate(first)) throw new HttpError(404, 'The calendar runs from 1900 to 2199.');
    const year = yearOf(first);

    const days = [
      ...[...lists.calendar.holidaysIn(year)].map(([date, description]) => ({ date, description })),
      ...(await book.all())
        .map(({ id, details }) => ({ id, ...details }))
        .filter(({ date }) => yearOf(date) === year),
    ].sort((a, b) => a.date.localeCompare(b.date));
    const counts = await database.select<{ date: IsoDate; count: number }>(
      `SELECT e.date, COUNT(*) AS count FROM events e WHERE e.date IN (${['NULL', ...days.map(() => '?')].join(', ')})
       AND e.cancellation_reason_id IS NULL AND ${NOT_DELETED} GROUP BY e.date`,
      days.map(({ date }) => date),
    );
    const eventsOn = new Map(counts.map(({ date, count }) => [date, count]));
    return view({ kind: book.kind, year, days, eventsOn }, { template: 'records/closings' });
  }
}
