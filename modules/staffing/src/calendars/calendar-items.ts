import { In, MoreThanOrEqual } from 'typeorm';
import { addDays, CourtClock, Database, Settings } from '#core';
import { injectable } from '#mvc';
import { Schedule, type ScheduledEvent } from '#scheduling';
import { appointmentOf, type CalendarItem, withTeam } from './appointment';
import { calendarSettings } from './calendar-settings';
import { CalendarEntry } from './entities';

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
    const period = { from: addDays(today, -OFFICE_DAYS.back), to: addDays(today, OFFICE_DAYS.ahead) };
    const { namesDefendants } = (await this.settings.read(calendarSettings)).values;
    return (await this.schedule.find({ ...period, states: 'all' })).map((event) => ({
      ...withTeam(appointmentOf(event, namesDefendants), event),
      key: `event-${event.id}`,
      sequence: event.version,
      isCancelled: !event.isOn,
    }));
  }

  async ofInterpreter(interpreterId: number): Promise<CalendarItem[]> {
    const from = addDays(this.clock.today(), -INTERPRETER_DAYS_BACK);
    const assigned = await this.schedule.idsOf({ from, interpreterIds: [interpreterId], states: 'all' });
    const entries = await this.database.reader.findBy(CalendarEntry, [
      { interpreterId, releasedDate: MoreThanOrEqual(from) },
      { interpreterId, eventId: In(assigned) },
    ]);
    const items = [];
    for (const event of await this.schedule.byIds([
      ...new Set([...assigned, ...entries.map(({ eventId }) => eventId)]),
    ])) {
      const entry = entries.find(({ eventId }) => eventId === event.id);
      // Somebody who was taken off between two of these queries has neither, and is right at the next fetch.
      if (entry?.released || event.has(interpreterId))
        items.push(await this.itemFor(interpreterId, event, entry));
    }
    return items;
  }

  async itemFor(interpreterId: number, event: ScheduledEvent, entry?: CalendarEntry): Promise<CalendarItem> {
    const { namesDefendants } = (await this.settings.read(calendarSettings)).values;
    const isAssigned = event.has(interpreterId);
    return {
      ...((!isAssigned && entry?.released) || appointmentOf(event, namesDefendants)),
      key: `event-${event.id}-interpreter-${interpreterId}`,
      sequence: event.version + (entry?.mailings ?? 0),
      isCancelled: !isAssigned || !event.isOn,
    };
  }
}
