import { addDays, Catalog, CourtClock, Database, datesFrom, type IsoDate, isWeekend, mondayOf } from '#core';
import { injectable } from '#mvc';
import { findConflicts, Schedule, type ScheduledDay, type ScheduledEvent } from '#scheduling';
import { Annotations } from '../annotations/annotations';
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
    const {
      events: all,
      previous,
      next,
    } = await (kind === 'week' ? this.weekOf(date) : this.schedule.day(date));
    const events = all.filter((event) => passes(language, event.language));
    const conflicts = findConflicts(all);
    return {
      kind,
      date,
      language,
      tag,
      previous,
      next,
      now: this.clock.now(),
      languageOptions: languageFilterOptions(languages.all),
      closure: calendar.whyClosed(date),
      all,
      events,
      conflicts,
      // Read after the events, so that the rows that are kept with them never hold older annotations.
      annotationsOf: await this.annotations.byCase(),
      counts: countsOf(events, conflicts),
      hidden: all.length - events.length,
      timeline: kind === 'timeline' ? timelineOf(events) : undefined,
      days: week
        .map((day) => ({
          date: day,
          closure: calendar.whyClosed(day),
          events: events.filter((event) => event.date === day),
        }))
        .filter((day) => day.events.length > 0 || !isWeekend(day.date))
        .map((day) => ({ ...day, counts: countsOf(day.events, conflicts) })),
    };
  }

  private async weekOf(date: IsoDate): Promise<ScheduledDay> {
    const events = await this.schedule.between(mondayOf(date), addDays(mondayOf(date), 6));
    return { events, previous: addDays(date, -7), next: addDays(date, 7) };
  }
}

function countsOf(
  events: readonly ScheduledEvent[],
  conflicts: ReadonlyMap<number, unknown>,
): Record<string, number> {
  return {
    events: events.length,
    open: events.filter(({ unfilledSlots }) => unfilledSlots > 0).length,
    conflicting: events.filter(({ id }) => conflicts.has(id)).length,
    cancelled: events.filter(({ cancellation }) => cancellation).length,
  };
}
