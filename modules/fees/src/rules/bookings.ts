import { createHash } from 'node:crypto';
import { type InterpreterClass, minutesOf } from '#core';
import { durationOf } from '#reports';
import type { AssignedWork, ReportedEvent } from '#scheduling';
import { lateNotice, type NoticeTerms } from './notice';
import { PAID_CLASSES, type PaidClass } from './rate-card';

/** Minutes after midnight. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An assignment, as pay sees it. */
export interface Booking {
  readonly event: ReportedEvent;
  readonly interpreterClass: InterpreterClass;
  readonly standing: 'held' | 'cancelled late' | 'cancelled in time' | 'notice unknown';
  /** In minutes, for a late cancellation. */
  readonly notice?: number;
  /** An untimed event has none. */
  readonly span: Span | undefined;
}

export function bookingOf({ event, interpreterClass }: AssignedWork, terms: NoticeTerms): Booking {
  const { cancellation, cancellationDate: date, cancellationTime: time } = event;
  if (!cancellation) return { event, interpreterClass, standing: 'held', span: spanOf(event) };

  const notice = date ? lateNotice({ date, time }, event, terms) : undefined;
  const standing = notice !== undefined ? 'cancelled late' : date ? 'cancelled in time' : 'notice unknown';
  // What was booked is the expected length, however soon it was over.
  return { event, interpreterClass, standing, notice, span: spanOf({ ...event, endTime: null }) };
}

function spanOf(event: ReportedEvent): Span | undefined {
  if (!event.time) return undefined;
  const start = minutesOf(event.time);
  return { start, end: start + durationOf(event).minutes };
}

/** From the first start to the last end. */
export function covering(spans: readonly (Span | undefined)[]): Span | undefined {
  return spans.reduce(
    (a, b) => (a && b ? { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) } : (a ?? b)),
    undefined,
  );
}

export function highestClass(bookings: readonly Booking[]): PaidClass | undefined {
  return PAID_CLASSES.find((paid) => bookings.some(({ interpreterClass }) => interpreterClass === paid));
}

/** The events that entered hours stand for: those that were held or, if none was, those that were cancelled late. */
export function decidingHours(bookings: readonly Booking[]): Booking[] {
  const held = bookings.filter(({ standing }) => standing === 'held');
  return held.length > 0 ? held : bookings.filter(({ standing }) => standing === 'cancelled late');
}

/** Is kept with entered hours, to tell when the schedule is no longer the one that they corrected. */
export function basisOf(bookings: readonly Booking[]): string {
  const parts = decidingHours(bookings).map(({ event, standing, span }) =>
    [event.id, standing, span?.start, span?.end].join(),
  );
  return createHash('sha256').update(parts.sort().join(';')).digest('base64url').slice(0, 16);
}
