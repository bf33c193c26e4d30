import type { IsoDate } from '#core';
import { injectable } from '#mvc';
import { Assignments, EventRecords, Schedule, type ScheduledEvent } from '#scheduling';
import { type Suggestion, Suggestions } from '../suggestions/suggestions';

/** An event with unfilled slots, and the active interpreters of its language. */
export interface Opening {
  readonly event: ScheduledEvent;
  readonly suggestions: readonly Suggestion[];
}

/** Finds what is still to be filled on a day. */
@injectable()
export class Openings {
  constructor(
    private readonly schedule: Schedule,
    private readonly records: EventRecords,
    private readonly assignments: Assignments,
    private readonly suggestions: Suggestions,
  ) {}

  /** In order of time. */
  async on(date: IsoDate): Promise<Opening[]> {
    const openings = [];
    for (const event of await this.schedule.on(date)) {
      if (event.unfilledSlots === 0 || event.isOver) continue;
      const candidates = await this.assignments.candidatesFor(await this.records.get(event.id), false);
      openings.push({ event, suggestions: await this.suggestions.about(candidates, event) });
    }
    return openings;
  }
}
