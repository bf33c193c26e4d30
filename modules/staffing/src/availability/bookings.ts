import {
  anyRowIn,
  CourtClock,
  Database,
  type IsoDate,
  type ListedInterpreter,
  minutesOf,
  type Moment,
  NOT_DELETED,
  Schedule,
  type ScheduledEvent,
  type SqlValue,
} from '#core';
import { injectable } from '#mvc';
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
    return this.where(
      `e.date BETWEEN ? AND ? AND ${anyRowIn('assignments a WHERE a.event_id = e.id AND a.interpreter_id = ?')}`,
      [from, to, interpreterId],
    );
  }

  /** All that are still to come. */
  async conflicts(): Promise<Conflict[]> {
    const today = this.clock.today();
    const hasAbsentee =
      anyRowIn(`assignments a CROSS JOIN availability m ON m.interpreter_id = a.interpreter_id
      WHERE a.event_id = e.id AND m.date = e.date AND 'away' IN (m.morning, m.afternoon)`);
    const events = await this.where(`e.date >= ? AND ${hasAbsentee}`, [today]);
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
    const now = this.clock.now();
    return events
      .filter((event) => !event.cancellation && !isOver(event, now))
      .flatMap((event) =>
        event.team
          .filter(({ interpreter }) => isAway(marks.get(interpreter.id), event))
          .map(({ interpreter }) => ({ interpreter, event })),
      );
  }

  private async where(condition: string, parameters: readonly SqlValue[]): Promise<ScheduledEvent[]> {
    const rows = await this.database.select<{ id: number }>(
      `SELECT e.id FROM events e WHERE ${condition} AND ${NOT_DELETED} AND (e.cancellation_reason_id IS NULL) = 1
       ORDER BY e.date, e.time, e.id`,
      parameters,
    );
    return this.schedule.byIds(rows.map(({ id }) => id));
  }
}

function isOver({ date, span }: ScheduledEvent, now: Moment): boolean {
  return date === now.date ? span !== undefined && span.end <= minutesOf(now.time) : date < now.date;
}
