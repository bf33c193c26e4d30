import { In, MoreThanOrEqual } from 'typeorm';
import {
  addDays,
  anyRowIn,
  CourtClock,
  Database,
  Schedule,
  type ScheduledEvent,
  Settings,
  type SqlValue,
} from '#core';
import { injectable } from '#mvc';
import { appointmentOf, type CalendarItem, withTeam } from './appointment';
import { calendarSettings } from './calendar-settings';
import { CalendarEntry } from './entities';

/** The event's version rises with every edit, assignment, cancellation, deletion and restoration. */
export interface EventState {
  readonly event: ScheduledEvent;
  readonly version: number;
  readonly isDeleted: boolean;
}

const INTERPRETER_DAYS_BACK = 30;
const OFFICE_DAYS = { back: 7, ahead: 60 };

/** Says what stands in each calendar. What is off stays in it as cancelled, so that no reader goes on showing it. */
@injectable()
export class CalendarItems {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly settings: Settings,
    private readonly clock: CourtClock,
  ) {}

  async ofOffice(): Promise<CalendarItem[]> {
    const today = this.clock.today();
    const period = [addDays(today, -OFFICE_DAYS.back), addDays(today, OFFICE_DAYS.ahead)];
    const { namesDefendants } = (await this.settings.read(calendarSettings)).values;
    return (await this.where('e.date BETWEEN ? AND ?', period)).map(({ event, version, isDeleted }) => ({
      ...withTeam(appointmentOf(event, namesDefendants), event),
      key: `event-${event.id}`,
      sequence: version,
      isCancelled: isDeleted || event.cancellation !== undefined,
    }));
  }

  async ofInterpreter(interpreterId: number): Promise<CalendarItem[]> {
    const since = addDays(this.clock.today(), -INTERPRETER_DAYS_BACK);
    const assigned = await this.where(
      `e.date >= ? AND ${anyRowIn('assignments a WHERE a.event_id = e.id AND a.interpreter_id = ?')}`,
      [since, interpreterId],
    );
    const entries = await this.database.reader.findBy(CalendarEntry, [
      { interpreterId, releasedDate: MoreThanOrEqual(since) },
      { interpreterId, eventId: In(assigned.map(({ event }) => event.id)) },
    ]);
    const released = await this.where(
      'e.id IN (SELECT event_id FROM calendar_entries WHERE interpreter_id = ? AND released_date >= ?)',
      [interpreterId, since],
    );
    const states = new Map([...assigned, ...released].map((state) => [state.event.id, state]));
    const items = [];
    for (const [id, state] of states) {
      const entry = entries.find(({ eventId }) => eventId === id);
      // Somebody who was taken off between two of these queries has neither, and is right at the next fetch.
      if (entry?.released || state.event.has(interpreterId))
        items.push(await this.itemFor(interpreterId, state, entry));
    }
    return items;
  }

  async itemFor(interpreterId: number, state: EventState, entry?: CalendarEntry): Promise<CalendarItem> {
    const { event, version, isDeleted } = state;
    const { namesDefendants } = (await this.settings.read(calendarSettings)).values;
    const isAssigned = event.has(interpreterId);
    return {
      ...((!isAssigned && entry?.released) || appointmentOf(event, namesDefendants)),
      key: `event-${event.id}-interpreter-${interpreterId}`,
      sequence: version + (entry?.mailings ?? 0),
      isCancelled: !isAssigned || isDeleted || event.cancellation !== undefined,
    };
  }

  private async where(condition: string, parameters: readonly SqlValue[]): Promise<EventState[]> {
    const rows = await this.database.select<{ id: number; version: number; isDeleted: number }>(
      `SELECT e.id, e.version, e.deleted_at IS NOT NULL AS isDeleted FROM events e
       WHERE ${condition} ORDER BY e.date, e.time, e.id`,
      parameters,
    );
    const events = new Map(
      (await this.schedule.byIds(rows.map(({ id }) => id))).map((each) => [each.id, each]),
    );
    return rows.flatMap(({ id, version, isDeleted }) => {
      const event = events.get(id);
      return event ? { event, version, isDeleted: Boolean(Number(isDeleted)) } : [];
    });
  }
}
