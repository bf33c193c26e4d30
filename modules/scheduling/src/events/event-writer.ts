import {
  type Actor,
  Catalog,
  Database,
  formatTime,
  insistOn,
  InvalidInput,
  notesOn,
  StaleVersion,
  UnacceptedWarnings,
  type Warning,
} from '#core';
import { injectable } from '#mvc';
import { CourtEvent } from './entities';
import {
  asScheduled,
  type Cancellation,
  differingDetails,
  type EventDetails,
  NOT_CANCELLED,
  withBlanks,
} from './event-details';
import { EventJournal } from './event-journal';
import { EventLinks } from './event-links';
import { EventRecords, type StoredEvent } from './event-records';
import { valuesIn } from './event-values';
import { EventWarnings } from './event-warnings';
import { usualValuesOf } from './usual-values';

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

/** One event's id, or several. A verb does its work for all of them or for none. */
export type EventIds = number | readonly number[];

type Consent = Pick<Revision, 'accepted' | 'unattended'> & Partial<Pick<Revision, 'action'>>;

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
      // A program that was written before a field existed gives no value for it.
      for (const details of events.map(withBlanks))
        checked.push({ details, warnings: await this.warnings.raisedBy(details) });
      insistOn(
        checked.flatMap(({ warnings }) => warnings),
        accepted,
      );

      const created = [];
      for (const { details, warnings } of checked) {
        const id = await work.insert(CourtEvent, {
          ...valuesIn(details),
          ...usualValuesOf(details, lists),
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
      const event = asScheduled(details, await this.catalog.lists(), before.event);
      if (differingDetails(details, before.details).length === 0 && event.terms === before.event.terms)
        return undefined;

      if (details.endTime && details.time !== before.row.time && (details.time ?? '24') >= details.endTime)
        throw new InvalidInput({
          time: `The event is recorded as having ended at ${formatTime(details.endTime)}, so it must start before that`,
        });
      const warnings = await this.warnings.raisedBy(details, before);
      if (!unattended) insistOn(warnings, accepted);

      await work.update(
        CourtEvent,
        { id, version },
        { ...valuesIn(details), ...event.usual, updatedAt: work.now, updatedBy: actor.userId },
      );
      await this.links.saveDefendants(work, id, details, before.event);
      const warned = unattended ? warnings.map(({ text }) => `Warning: ${text}`) : notesOn(warnings);
      const notes = [...warned, ...(await this.links.saveTeam(work, event, before.event))];
      return this.journal.record(work, id, { action, before, notes });
    });
  }

  /** Returns those that it changed. */
  change(actor: Actor, ids: EventIds, revision: Revision): Promise<StoredEvent[]> {
    return this.database.write(actor, () => forEachEvent(ids, (id) => this.revise(actor, id, revision)));
  }

  /** Where another desk was first, its record of when the office was told stands. */
  cancel(
    actor: Actor,
    ids: EventIds,
    cancellation: Cancellation,
    consent: Consent = {},
  ): Promise<StoredEvent[]> {
    const change: Revision['change'] = (current) => (current.cancellationReasonId ? {} : cancellation);
    return this.change(actor, ids, { action: 'cancelled', change, ...consent });
  }

  reinstate(actor: Actor, ids: EventIds, consent: Consent = {}): Promise<StoredEvent[]> {
    return this.change(actor, ids, { action: 'reinstated', change: () => NOT_CANCELLED, ...consent });
  }

  /** Hearings that are still to come, and have no place of their own or lose it here, go to the room that their judge has now. */
  moveWithJudge(actor: Actor, ids: EventIds, place: { locationId?: null } = {}): Promise<StoredEvent[]> {
    return this.change(actor, ids, {
      action: 'moved with the judge’s default location',
      change: () => place,
      unattended: true,
    });
  }
}

/** For use inside a write. It goes on past a warning, so that the user is asked about all of them at once. */
export async function forEachEvent<T>(
  ids: EventIds,
  act: (id: number) => Promise<T | undefined>,
): Promise<T[]> {
  const [results, warnings]: [T[], Warning[]] = [[], []];
  for (const id of new Set([ids].flat())) {
    try {
      const result = await act(id);
      if (result !== undefined) results.push(result);
    } catch (error) {
      if (!(error instanceof UnacceptedWarnings)) throw error;
      warnings.push(...error.warnings);
    }
  }
  insistOn(warnings, []);
  return results;
}
