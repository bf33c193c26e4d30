import { CourtClock, Database, type IsoDate, type ListedInterpreter } from '#core';
import { injectable } from '#mvc';
import { Schedule, type ScheduledEvent } from '#scheduling';
import { Availability, type MarksByInterpreter } from './availability';
import { isAway } from './marks';

/** Somebody is assigned to an event for which they are away. */
export interface Conflict {
  readonly interpreter: ListedInterpreter;
  readonly event: ScheduledEvent;
}

/** Reads the assignments that bear on availability. Cancelled and deleted events hold nobody. */
@injectable()
export class Bookings {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly availability: Availability,
    private readonly clock: CourtClock,
  ) {}

  of(interpreterId: number, from: IsoDate, to: IsoDate): Promise<ScheduledEvent[]> {
    return this.schedule.find({ from, to, interpreterIds: [interpreterId], states: 'on' });
  }

  /** All that are still to come. */
  async conflicts(): Promise<Conflict[]> {
    const today = this.clock.today();
    const away = await this.database.select<{ id: number; date: IsoDate }>(
      "SELECT interpreter_id AS id, date FROM availability WHERE date >= ? AND 'away' IN (morning, afternoon)",
      [today],
    );
    const events = await this.schedule.find({
      dates: [...new Set(away.map(({ date }) => date))],
      interpreterIds: [...new Set(away.map(({ id }) => id))],
      states: 'on',
    });
    return this.conflictsAmong(events, await this.availability.between(today, events.at(-1)?.date ?? today));
  }

  async conflictsOf(interpreterId: number): Promise<Conflict[]> {
    return (await this.conflicts()).filter(({ interpreter }) => interpreter.id === interpreterId);
  }

  /** From what is kept in memory, since the schedule asks. */
  async conflictsOn(date: IsoDate): Promise<Conflict[]> {
    if (date < this.clock.today()) return [];
    const marks = await this.availability.on(date);
    return marks.size > 0 ? this.conflictsAmong(await this.schedule.on(date), marks) : [];
  }

  private conflictsAmong(events: readonly ScheduledEvent[], marks: MarksByInterpreter): Conflict[] {
    return events
      .filter((event) => !event.cancellation && !event.isOver)
      .flatMap((event) =>
        event.team
          .filter(({ interpreter }) => isAway(marks.get(interpreter.id), event))
          .map(({ interpreter }) => ({ interpreter, event })),
      );
  }
}
