import { DistinctNames, type LegacyImport, type LegacyStep, mondayOf } from '#core';
import { injectable } from '#mvc';
import { positions } from '#scheduling';
import { Duty, DutyLineUp, DutyMember, DutySubstitution } from '../duties/entities';

/** Brings the predecessor's tasks over as duties, and their rotations as line-ups. */
@injectable()
export class DutiesStep implements LegacyStep {
  async run(legacy: LegacyImport): Promise<void> {
    const names = new DistinctNames();
    await legacy.copy('tasks', Duty, (row) => {
      // There, 0 stood for no weekday.
      const day = row.number('day_of_week');
      return {
        id: row.id,
        ...names.take(row, row.text('name', 50)),
        description: row.text('description', 600),
        weekday: day ? day % 7 : null,
      };
    });
    const dutyOf = await this.lineUps(legacy);

    const nextPlace = positions();
    await legacy.copy('task_rotation_members', DutyMember, (row) => {
      const [lineUpId, personId] = [row.link('rotation_id', 'rotations'), row.link('person_id', 'people')];
      if (!lineUpId || !personId) return row.leaveOut('its rotation or person is gone');
      return { lineUpId, personId, place: nextPlace(lineUpId) };
    });
    await this.substitutions(legacy, dutyOf);
  }

  /** Returns the duty of each old rotation. */
  private async lineUps(legacy: LegacyImport): Promise<ReadonlyMap<number | null, number>> {
    const dutyOf = new Map<number, number>();
    const starts = new Set<string>();
    await legacy.copy('rotations', DutyLineUp, (row) => {
      const [dutyId, startDate] = [row.link('task_id', 'tasks'), row.date('start_date')];
      if (dutyId) dutyOf.set(row.id, dutyId);
      if (!dutyId || !startDate) return row.leaveOut('it has no task or no start');
      if (starts.has(`${dutyId} ${startDate}`)) return row.leaveOut('another of its task starts on that day');
      starts.add(`${dutyId} ${startDate}`);
      if (startDate !== mondayOf(startDate))
        row.note(`it starts on ${startDate}, not a Monday, and still does`);
      return { id: row.id, dutyId, startDate };
    });
    return dutyOf;
  }

  private async substitutions(
    legacy: LegacyImport,
    dutyOf: ReadonlyMap<number | null, number>,
  ): Promise<void> {
    const taken = new Set<string>();
    await legacy.copy<DutySubstitution>('rotation_substitutions', DutySubstitution, (row) => {
      const dutyId = dutyOf.get(row.number('rotation_id'));
      const [personId, day] = [row.link('person_id', 'people'), row.date('date')];
      if (!dutyId || !personId || !day) return row.leaveOut('it has no task, person or date');
      const span = row.raw('duration').toUpperCase() === 'WEEK' ? 'week' : 'day';
      const date = span === 'week' ? mondayOf(day) : day;
      const key = `${dutyId} ${span} ${date}`;
      if (taken.has(key)) return row.leaveOut(`that ${span} has a substitute already`);
      taken.add(key);
      return { dutyId, personId, span, date };
    });
  }
}
