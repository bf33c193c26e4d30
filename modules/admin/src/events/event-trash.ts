import { In } from 'typeorm';
import {
  Accounts,
  type Actor,
  allOf,
  anyRowIn,
  type CaseNumber,
  type Condition,
  CourtEvent,
  Database,
  fold,
  inCase,
  insistOn,
  notesOn,
  Schedule,
  type ScheduledEvent,
} from '#core';
import { injectable } from '#mvc';
import { EventJournal } from './event-journal';
import { EventRecords } from './event-records';
import { EventWarnings } from './event-warnings';

export interface DeletedEvent {
  readonly event: ScheduledEvent;
  readonly deletedAt: Date | null;
  readonly deletedBy: string;
}

export interface TrashFilter {
  readonly date: string | null;
  readonly caseNumber: CaseNumber | null;
  readonly defendant: string;
}

/** Deleting only marks an event, so that it can be undone. */
@injectable()
export class EventTrash {
  constructor(
    private readonly database: Database,
    private readonly records: EventRecords,
    private readonly warnings: EventWarnings,
    private readonly journal: EventJournal,
    private readonly schedule: Schedule,
    private readonly accounts: Accounts,
  ) {}

  delete(actor: Actor, id: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      const before = await this.records.get(id);
      if (before.row.deletedAt) return;
      await work.update(CourtEvent, before.row, { deletedAt: work.now, deletedBy: actor.userId });
      await this.journal.record(work, id, { action: 'deleted', before });
    });
  }

  restore(actor: Actor, id: number, accepted: readonly string[]): Promise<void> {
    return this.database.write(actor, async (work) => {
      const before = await this.records.get(id);
      if (!before.row.deletedAt) return;
      const warnings = await this.warnings.aboutRestoring(before);
      insistOn(warnings, accepted);
      await work.update(CourtEvent, before.row, { deletedAt: null, deletedBy: null });
      await this.journal.record(work, id, { action: 'restored', before, notes: notesOn(warnings) });
    });
  }

  /** Most recently deleted first. */
  async idsMatching({ date, caseNumber, defendant }: TrashFilter): Promise<number[]> {
    const conditions: Condition[] = [['e.deleted_at IS NOT NULL']];
    if (date) conditions.push(['e.date = ?', date]);
    if (caseNumber) conditions.push(inCase(caseNumber));
    if (defendant) {
      const named = anyRowIn(`event_defendants ed JOIN defendants d ON d.id = ed.defendant_id
        WHERE ed.event_id = e.id AND INSTR(d.surnames_key, ?) > 0`);
      conditions.push([named, fold(defendant.split(',')[0] ?? '')]);
    }
    const [where, ...parameters] = allOf(...conditions);
    const rows = await this.database.select<{ id: number }>(
      `SELECT e.id FROM events e WHERE ${where} ORDER BY e.deleted_at DESC, e.id DESC`,
      parameters,
      { isSlow: true },
    );
    return rows.map(({ id }) => id);
  }

  async list(ids: readonly number[]): Promise<DeletedEvent[]> {
    const rows = await this.database.reader.findBy(CourtEvent, { id: In(ids) });
    const nameOf = await this.accounts.namesOf(rows.map(({ deletedBy }) => deletedBy));
    return (await this.schedule.byIds(ids)).map((event) => {
      const { deletedAt = null, deletedBy = null } = rows.find(({ id }) => id === event.id) ?? {};
      return { event, deletedAt, deletedBy: nameOf(deletedBy) };
    });
  }
}
