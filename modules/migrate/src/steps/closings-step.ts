import { Closing, CourtCalendar, Holiday, type IsoDate, yearOf } from '#core';
import { injectable } from '#mvc';
import type { ImportRun } from '../import-run';

/** The predecessor kept each year's holidays as dates. Those that our rules give are not stored again. */
@injectable()
export class ClosingsStep {
  async run(legacy: ImportRun): Promise<void> {
    const holidays = await legacy.absorb('holidays', 'name', '(in closings)');
    const calendar = new CourtCalendar(await legacy.work.manager.findBy(Holiday, { active: true }), []);
    const closed = new Set<IsoDate>();

    await legacy.copy('court_closings', Closing, (row) => {
      const date = row.date('date');
      if (!date) return row.leaveOut('it has no date');
      if (closed.has(date)) return row.leaveOut('that day is closed already');
      closed.add(date);
      const holiday = holidays.get(row.link('holiday_id', 'holidays'));
      const other = row.text('description_other', 100);
      if (!other && calendar.holidaysIn(yearOf(date)).has(date)) return row.mergeInto();
      return { date, description: other || holiday?.slice(0, 100) || 'Closed' };
    });
  }
}
