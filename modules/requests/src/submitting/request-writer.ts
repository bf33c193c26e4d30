import { asScheduled } from '#admin';
import {
  type Actor,
  Catalog,
  changesBetween,
  CourtClock,
  Database,
  formatMoment,
  InvalidInput,
  type Person,
  type ScheduledEvent,
  StaleVersion,
} from '#core';
import { injectable } from '#mvc';
import { Deadlines, isLate } from '../deadline/deadlines';
import { RequestSearch } from '../lists/request-search';
import { type Cancellation, Reactions } from '../reactions/reactions';
import { describeRequest } from '../records/describe';
import { asksTheSame, eventDetailsOf, type RequestDetails } from '../records/request-details';
import { RequestJournal } from '../records/request-journal';
import { RequestNames } from '../records/request-names';
import { RequestRecords, type StoredRequest } from '../records/request-records';

export class DuplicateRequest extends InvalidInput {
  /** `visibleId` is missing where the other request is not this person's to see. */
  constructor(
    { date, time }: ScheduledEvent,
    readonly visibleId: number | undefined,
  ) {
    super({
      date: `An interpreter has already been requested for this on ${formatMoment(date, time)}. If it is a different matter, give its case number or defendants`,
    });
  }
}

/** What submitters do. Each change is one transaction with its event's, their histories and the mail. */
@injectable()
export class RequestWriter {
  constructor(
    private readonly database: Database,
    private readonly records: RequestRecords,
    private readonly journal: RequestJournal,
    private readonly names: RequestNames,
    private readonly search: RequestSearch,
    private readonly reactions: Reactions,
    private readonly deadlines: Deadlines,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  /** All of them or none. */
  create(actor: Actor, person: Person, requests: readonly RequestDetails[]): Promise<StoredRequest[]> {
    return this.database.write(actor, async (work) => {
      const created = [];
      for (const details of requests) {
        await this.refuseDuplicate(await this.preview(details, person), person);
        created.push(await this.journal.add(work, person, details));
      }
      return created;
    });
  }

  /** Returns whether anything was changed. */
  change(
    actor: Actor,
    person: Person,
    { id, version }: { id: number; version: number },
    details: RequestDetails,
  ): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      const before = await this.records.get(id);
      if (version !== before.row.version) throw new StaleVersion();
      const asked = await this.preview(details, person);
      const changes = changesBetween(describeRequest(before.asked), describeRequest(asked));
      if (Object.keys(changes).length === 0) return false;
      if (!asksTheSame(asked, before.asked)) await this.refuseDuplicate(asked, person);

      const after = await this.journal.amend(work, before, { action: 'changed', values: details });
      await this.reactions.toChange(work, before, after);
      // A new name that has just reached the event is on file now.
      await this.names.save(work, id, details.defendants);
      return true;
    });
  }

  /** Returns false where there was nothing left to cancel. */
  cancel(actor: Actor, id: number, told: Omit<Cancellation, 'late'>): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      const before = await this.records.get(id);
      if (!before.status.isLive) return false;
      const late = isLate(before, await this.deadlines.current());
      const after = await this.journal.amend(work, before, {
        action: late ? 'cancelled late' : 'cancelled',
        values: { state: 'cancelled' },
        notes: [told.reason?.name ?? '', told.note].filter(Boolean),
      });
      await this.reactions.toCancellation(work, after, { ...told, late });
      return true;
    });
  }

  private async preview(details: RequestDetails, { id, hatId }: Person): Promise<ScheduledEvent> {
    return asScheduled(
      eventDetailsOf(details, { submitterId: id, hatId }, this.clock.now()),
      await this.catalog.lists(),
    );
  }

  private async refuseDuplicate(asked: ScheduledEvent, person: Person): Promise<void> {
    const others = await this.records.where({ date: asked.date, judgeId: asked.judge.id });
    const twin = others.find((other) => other.status.isLive && asksTheSame(other.asked, asked))?.row;
    if (!twin) return;
    throw new DuplicateRequest(
      asked,
      (await this.search.isVisible(twin.id, person.id)) ? twin.id : undefined,
    );
  }
}
