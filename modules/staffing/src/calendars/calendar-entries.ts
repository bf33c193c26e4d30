import { Database, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import type { EventChange } from '#scheduling';
import { appointmentOf } from './appointment';
import { CalendarEntry } from './entities';

type Key = Pick<CalendarEntry, 'eventId' | 'interpreterId'>;

/** Remembers who was taken off an event, and what was mailed, so that their calendars can be put right. */
@injectable()
export class CalendarEntries {
  constructor(private readonly database: Database) {}

  async followTeam({ work, before, after }: EventChange): Promise<void> {
    if (!before) return;
    const eventId = after.event.id;
    for (const { interpreter } of before.event.team.filter((each) => !after.event.has(each.interpreter.id))) {
      await this.change(work, { eventId, interpreterId: interpreter.id }, () => ({
        released: appointmentOf(before.event, false),
        releasedDate: before.event.date,
      }));
    }
    for (const { interpreter } of after.event.team.filter((each) => !before.event.has(each.interpreter.id))) {
      const key = { eventId, interpreterId: interpreter.id };
      await work.updateWhere(CalendarEntry, key, { released: null, releasedDate: null });
    }
  }

  find(key: Key): Promise<CalendarEntry | null> {
    return this.database.reader.findOneBy(CalendarEntry, key);
  }

  countMailing(work: UnitOfWork, key: Key): Promise<CalendarEntry> {
    return this.change(work, key, ({ mailings }) => ({ mailings: mailings + 1 }));
  }

  private async change(
    work: UnitOfWork,
    key: Key,
    changed: (entry: CalendarEntry) => Partial<CalendarEntry>,
  ): Promise<CalendarEntry> {
    const stored = await this.find(key);
    const entry = stored ?? { ...key, mailings: 0, released: null, releasedDate: null };
    const changes = changed(entry);
    if (stored) await work.updateWhere(CalendarEntry, key, changes);
    else await work.insertAll(CalendarEntry, [{ ...entry, ...changes }]);
    return { ...entry, ...changes };
  }
}
