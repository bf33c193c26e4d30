import { In } from 'typeorm';
import {
  Accounts,
  type Actor,
  allOf,
  anyRowIn,
  type CaseNumber,
  type Condition,
  Database,
  fold,
  insistOn,
  notesOn,
} from '#core';
import { injectable } from '#mvc';
import { inCase } from '../cases/case-sql';
import { CourtEvent } from './entities';
import { EventJournal } from './event-journal';
import { EventRecords } from './event-records';
import { EventWarnings } from './event-warnings';
import { type EventIds, EventWriter, forEachEvent } from './event-writer';
import { Schedule } from './schedule';
import type { ScheduledEvent } from './scheduled-event';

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
    private readonly writer: EventWriter,
  ) {}

  async delete(actor: Actor, ids: EventIds): Promise<void> {
    await this.database.write(actor, (work) =>
      forEachEvent(ids, async (id) => {
        const before = await this.records.get(id);
        if (before.row.deletedAt) return;
        await work.update(CourtEvent, before.row, { deletedAt: work.now, deletedBy: actor.userId });
        await this.journal.record(work, id, { action: 'deleted', before });
      }),
    );
  }

  async restore(actor: Actor, ids: EventIds, accepted: readonly string[]): Promise<void> {
    await this.database.write(actor, (work) =>
      forEachEvent(ids, async (id) => {
        const before = await this.records.get(id);
        if (!before.row.deletedAt) return;
        const warnings = await this.warnings.aboutRestoring(before);
        insistOn(warnings, accepted);
        await work.update(CourtEvent, before.row, { deletedAt: null, deletedBy: null });
        await this.journal.record(work, id, { action: 'restored', before, notes: notesOn(warnings) });
        await this.writer.moveWithJudge(actor, id);
      }),
    );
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
