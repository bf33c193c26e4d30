import { changesBetween, type UnitOfWork } from '#core';
import { EventManager, injectable } from '#mvc';
import { eventChanged } from './event-changed';
import { EventRecords, type StoredEvent } from './event-records';

interface Entry {
  readonly action: string;
  readonly before?: StoredEvent;
  readonly notes?: readonly string[];
}

/** Ends every change to an event: records it in the history, and tells the modules that listen. */
@injectable()
export class EventJournal {
  constructor(
    private readonly records: EventRecords,
    private readonly events: EventManager,
  ) {}

  async record(work: UnitOfWork, id: number, { action, before, notes = [] }: Entry): Promise<StoredEvent> {
    const after = await this.records.get(id);
    const changes = changesBetween(before?.description ?? {}, after.description);
    await work.record({
      subject: 'event',
      subjectId: id,
      subjectVersion: after.row.version,
      action,
      changes,
      notes,
    });
    await this.events.trigger(eventChanged, { work, before, after });
    return after;
  }
}
