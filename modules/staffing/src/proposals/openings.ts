import { EventRecords, Assignments } from '#admin';
import { CourtClock, type IsoDate, minutesOf, type Moment, Schedule, type ScheduledEvent } from '#core';
import { injectable } from '#mvc';
import { type Suggestion, Suggestions } from '../suggestions/suggestions';

/** An event with open places, and the active interpreters of its language. */
export interface Opening {
  readonly event: ScheduledEvent;
  readonly suggestions: readonly Suggestion[];
}

export function isOver({ date, span }: ScheduledEvent, now: Moment): boolean {
  return date < now.date || (date === now.date && span !== undefined && span.end <= minutesOf(now.time));
}

/** Finds what is still to be filled on a day. */
@injectable()
export class Openings {
  constructor(
    private readonly schedule: Schedule,
    private readonly records: EventRecords,
    private readonly assignments: Assignments,
    private readonly suggestions: Suggestions,
    private readonly clock: CourtClock,
  ) {}

  /** In order of time. */
  async on(date: IsoDate): Promise<Opening[]> {
    const openings = [];
    for (const event of await this.schedule.on(date)) {
      if (event.openPlaces === 0 || isOver(event, this.clock.now())) continue;
      const candidates = await this.assignments.candidatesFor(await this.records.get(event.id), false);
      openings.push({ event, suggestions: await this.suggestions.about(candidates, event) });
    }
    return openings;
  }
}
