import { Catalog, Database, type Description, type Hat, type ListedPerson, People } from '#core';
import { injectable, NotFound, Refusal } from '#mvc';
import { describeEvent } from './describe-event';
import { CourtEvent } from './entities';
import type { EventDetails } from './event-details';
import { valuesIn } from './event-values';
import { Schedule } from './schedule';
import type { ScheduledEvent } from './scheduled-event';

export interface StoredEvent {
  readonly row: CourtEvent;
  readonly details: EventDetails;
  readonly event: ScheduledEvent;
  readonly hat: Hat;
  readonly submitter: ListedPerson | undefined;
  readonly description: Description;
}

/** Reads one event whole. */
@injectable()
export class EventRecords {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly people: People,
  ) {}

  async get(eventId: number): Promise<StoredEvent> {
    // The row, with the version, is read first: what follows is then at least that new, and a stale form is caught.
    const row = await this.database.reader.findOneBy(CourtEvent, { id: eventId });
    if (!row) throw new NotFound(`There is no event number ${eventId}.`);

    const { event, defendants } = await this.schedule.complete(row);
    const details = {
      ...valuesIn(row),
      defendants,
      interpreterIds: event.team.map(({ interpreter }) => interpreter.id),
    };
    const hat = (await this.catalog.lists()).hats.get(row.hatId);
    const submitter = await this.people.find(row.submitterId);
    return { row, details, event, hat, submitter, description: describeEvent(row, event, hat, submitter) };
  }

  /** For anything that would change it. */
  async getUndeleted(id: number): Promise<StoredEvent> {
    const stored = await this.get(id);
    if (stored.row.deletedAt) throw new EventDeleted();
    return stored;
  }

  /** @deprecated Use `conflictsOf`. */
  clashesOf(stored: StoredEvent): Promise<ScheduledEvent[]> {
    return this.conflictsOf(stored);
  }

  /** The other events at which each of its interpreters is due at the same time. */
  async conflictsOf({ row, event }: StoredEvent): Promise<ScheduledEvent[]> {
    const others = row.deletedAt ? [] : await this.schedule.on(event.date);
    return others.filter(
      (other) => other.overlaps(event) && event.team.some(({ interpreter }) => other.has(interpreter.id)),
    );
  }
}

export class EventDeleted extends Refusal {
  constructor() {
    super(
      'This event has been deleted, so nothing was changed. It can be restored from the list of deleted events.',
    );
  }
}
