import { type Actor, Catalog, CourtEvent, Database, insistOn, notesOn, StaleVersion } from '#core';
import { injectable } from '#mvc';
import { asScheduled, type EventDetails, isSameEvent } from './event-details';
import { EventJournal } from './event-journal';
import { EventLinks } from './event-links';
import { EventRecords, type StoredEvent } from './event-records';
import { EventWarnings } from './event-warnings';

export interface Revision {
  /** For the history, in the past tense. */
  readonly action: string;
  /** Given the event as it is under the lock. */
  change(current: EventDetails): Partial<EventDetails>;
  /** The version that the change was made against, where it depends on one. */
  readonly version?: number;
  /** Keys of the warnings that the user has accepted. */
  readonly accepted?: readonly string[];
  /** Nobody from the office is there to accept a warning, so none stops the change, and the history notes each. */
  readonly unattended?: boolean;
}

/** Adds and changes events. It throws `UnacceptedWarnings` or `StaleVersion`, and has then written nothing. */
@injectable()
export class EventWriter {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly records: EventRecords,
    private readonly warnings: EventWarnings,
    private readonly links: EventLinks,
    private readonly journal: EventJournal,
  ) {}

  /** All of them or none. */
  create(
    actor: Actor,
    events: readonly EventDetails[],
    accepted: readonly string[] = [],
  ): Promise<StoredEvent[]> {
    return this.database.write(actor, async (work) => {
      const lists = await this.catalog.lists();
      const checked = [];
      for (const details of events)
        checked.push({ details, warnings: await this.warnings.raisedBy(details) });
      insistOn(
        checked.flatMap(({ warnings }) => warnings),
        accepted,
      );

      const created = [];
      for (const { details, warnings } of checked) {
        const { defendants, interpreterIds, ...columns } = details;
        const id = await work.insert(CourtEvent, {
          ...columns,
          createdAt: work.now,
          createdBy: actor.userId,
        });
        await this.links.saveDefendants(work, id, details);
        await this.links.saveTeam(work, asScheduled(details, lists, id));
        created.push(await this.journal.record(work, id, { action: 'added', notes: notesOn(warnings) }));
      }
      return created;
    });
  }

  /** Returns the changed event, or undefined where the change changes nothing. */
  revise(actor: Actor, id: number, revision: Revision): Promise<StoredEvent | undefined> {
    return this.database.write(actor, async (work) => {
      const before = await this.records.getUndeleted(id);
      const { action, version = before.row.version, accepted = [], unattended } = revision;
      if (version !== before.row.version) throw new StaleVersion();
      const details = { ...before.details, ...revision.change(before.details) };
      if (isSameEvent(details, before.details)) return undefined;

      const warnings = await this.warnings.raisedBy(details, before);
      if (!unattended) insistOn(warnings, accepted);

      const event = asScheduled(details, await this.catalog.lists(), id);
      const { defendants, interpreterIds, ...columns } = details;
      await work.update(
        CourtEvent,
        { id, version },
        { ...columns, updatedAt: work.now, updatedBy: actor.userId },
      );
      await this.links.saveDefendants(work, id, details, before.event);
      const warned = unattended ? warnings.map(({ text }) => `Warning: ${text}`) : notesOn(warnings);
      const notes = [...warned, ...(await this.links.saveTeam(work, event, before.event))];
      return this.journal.record(work, id, { action, before, notes });
    });
  }
}
