import {
  addDays,
  Catalog,
  CourtClock,
  Database,
  datesFrom,
  type IsoDate,
  isWeekend,
  mondayOf,
  Schedule,
  type ScheduledEvent,
} from '#core';
import { injectable } from '#mvc';
import { Annotations } from '../annotations/annotations';
import { findClashes } from './clashes';
import { type LanguageFilter, languageFilterOptions, passes } from './language-filter';
import { timelineOf } from './timeline';

export const BOARD_KINDS = ['day', 'week', 'timeline'] as const;

export interface BoardChoice {
  readonly kind: (typeof BOARD_KINDS)[number];
  readonly date: IsoDate;
  readonly language: LanguageFilter;
}

/** Gathers what the day, the week and the timeline show. */
@injectable()
export class Boards {
  constructor(
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly database: Database,
    private readonly clock: CourtClock,
    private readonly annotations: Annotations,
  ) {}

  /** Changes whenever the board may have, and costs no query. Today's also changes by the minute. */
  tagOf({ date }: BoardChoice): string {
    const now = this.clock.now();
    return `"${this.database.revision}-${now.date}${date === now.date ? `-${now.time}` : ''}"`;
  }

  async build(choice: BoardChoice): Promise<object> {
    const { kind, date, language } = choice;
    // Taken before the events are read, so that a change made meanwhile is fetched by the next poll.
    const tag = this.tagOf(choice);
    const { calendar, languages } = await this.catalog.lists();
    const week = kind === 'week' ? datesFrom(mondayOf(date), addDays(mondayOf(date), 6)) : [];
    const all = await (kind === 'week'
      ? this.schedule.between(mondayOf(date), week[6] ?? date)
      : this.schedule.on(date));
    const step = async (by: 1 | -1): Promise<IsoDate> =>
      kind === 'week' ? addDays(date, 7 * by) : this.schedule.adjacentDay(date, by);
    const events = all.filter((event) => passes(language, event.language));
    const clashes = findClashes(all);
    return {
      kind,
      date,
      language,
      tag,
      previous: await step(-1),
      next: await step(1),
      now: this.clock.now(),
      languageOptions: languageFilterOptions(languages.all),
      closure: calendar.whyClosed(date),
      all,
      events,
      clashes,
      // Read after the events, so that the rows that are kept with them never hold older annotations.
      annotationsOf: await this.annotations.byCase(),
      counts: countsOf(events, clashes),
      hidden: all.length - events.length,
      timeline: kind === 'timeline' ? timelineOf(events) : undefined,
      days: week
        .map((day) => ({
          date: day,
          closure: calendar.whyClosed(day),
          events: events.filter((event) => event.date === day),
        }))
        .filter((day) => day.events.length > 0 || !isWeekend(day.date))
        .map((day) => ({ ...day, counts: countsOf(day.events, clashes) })),
    };
  }
}

function countsOf(
  events: readonly ScheduledEvent[],
  clashes: ReadonlyMap<number, unknown>,
): Record<string, number> {
  return {
    events: events.length,
    open: events.filter(({ openPlaces }) => openPlaces > 0).length,
    clashing: events.filter(({ id }) => clashes.has(id)).length,
    cancelled: events.filter(({ cancellation }) => cancellation).length,
  };
}
