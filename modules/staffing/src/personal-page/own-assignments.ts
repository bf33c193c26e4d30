import { Assignments } from '#admin';
import {
  CourtClock,
  Database,
  type ListedInterpreter,
  NOT_DELETED,
  Refusal,
  Schedule,
  type ScheduledEvent,
} from '#core';
import { injectable } from '#mvc';
import { seenAmong } from '../engagements/terms';
import type { Visit } from './visits';

export const CHANGED_MEANWHILE =
  'The office changed this after you opened the page, so your answer was not saved. Please look at it again.';

export function hasConfirmed({ team }: ScheduledEvent, { id }: ListedInterpreter): boolean {
  return team.some(({ interpreter, status }) => interpreter.id === id && status === 'confirmed');
}

@injectable()
export class OwnAssignments {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly assignments: Assignments,
    private readonly clock: CourtClock,
  ) {}

  /** From today on, cancelled ones included. */
  async coming({ id }: ListedInterpreter): Promise<ScheduledEvent[]> {
    const rows = await this.database.select<{ id: number }>(
      `SELECT e.id FROM assignments a CROSS JOIN events e ON e.id = a.event_id
       WHERE a.event_date >= ? AND a.interpreter_id = ? AND ${NOT_DELETED} ORDER BY e.date, e.time, e.id`,
      [this.clock.today(), id],
    );
    return this.schedule.byIds(rows.map((row) => row.id));
  }

  /** All of them or none. */
  confirm({ actor, interpreter }: Visit, sights: readonly string[]): Promise<void> {
    return this.database.write(actor, async () => {
      const seen = seenAmong(await this.coming(interpreter), sights);
      if (!seen) throw new Refusal(CHANGED_MEANWHILE);
      for (const { id } of seen) await this.assignments.setStatus(actor, id, interpreter.id, 'confirmed');
    });
  }
}
