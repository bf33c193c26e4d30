import {
  Accounts,
  type Actor,
  Catalog,
  type Changes,
  changesBetween,
  CourtClock,
  Database,
  formatMoment,
  fullName,
  InvalidInput,
  type Person,
  StaleVersion,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { asScheduled, type ScheduledEvent } from '#scheduling';
import { AutomaticUpdates, type Cancellation } from '../automatic-updates/automatic-updates';
import { Deadlines, isLate, refuseIfOver } from '../deadline/deadlines';
import { RequestSearch } from '../lists/request-search';
import { type OfficeAction, SubmitterMail } from '../mail/submitter-mail';
import { changedArrangements, describeRequest } from '../records/describe';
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
    private readonly updates: AutomaticUpdates,
    private readonly mail: SubmitterMail,
    private readonly accounts: Accounts,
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
      const asked = await this.preview(details, person, before.event);
      const changes = changesBetween(describeRequest(before.asked), describeRequest(asked));
      if (Object.keys(changes).length === 0) return this.insist(work, before);
      if (!asksTheSame(asked, before.asked)) await this.refuseDuplicate(asked, person);

      const after = await this.journal.amend(work, before, {
        action: 'changed',
        values: details,
      });
      await this.updates.toChange(work, before, after);
      // A new name that has just reached the event is on file now.
      await this.names.save(work, id, details.defendants);
      await this.tellSubmitter(work, after, 'changed by a colleague', changes);
      return true;
    });
  }

  /** Returns false where there was nothing left to cancel. */
  cancel(actor: Actor, id: number, told: Omit<Cancellation, 'late'>): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      const before = await this.records.get(id);
      if (!before.status.isLive) return false;
      const deadline = await this.deadlines.current();
      refuseIfOver(before, deadline);
      const late = isLate(before, deadline);
      const after = await this.journal.amend(work, before, {
        action: late ? 'cancelled late' : 'cancelled',
        values: { state: 'cancelled' },
        notes: [told.reason?.name ?? '', told.note].filter(Boolean),
      });
      await this.updates.toCancellation(work, after, { ...told, late });
      await this.tellSubmitter(work, after, 'cancelled by a colleague', {});
      return true;
    });
  }

  /** Returns whether the schedule differs from the request, so that there was something to insist on. */
  private async insist(work: UnitOfWork, request: StoredRequest): Promise<boolean> {
    const changes = request.event ? changedArrangements(request.event, request.asked) : {};
    if (Object.keys(changes).length === 0) return false;
    const amended = await this.journal.amend(work, request, { action: 'sent again', changes });
    await this.updates.toInsistence(work, amended, changes);
    return true;
  }

  private async tellSubmitter(
    work: UnitOfWork,
    request: StoredRequest,
    action: OfficeAction,
    changes: Changes,
  ): Promise<void> {
    const colleague = (await this.accounts.find(work.actor.userId ?? 0))?.person;
    if (colleague)
      await this.mail.send(
        work,
        request,
        action,
        [{ facts: { By: fullName(colleague) } }, { changes }],
        colleague.id,
      );
  }

  private async preview(
    details: RequestDetails,
    { id, hatId }: Person,
    event?: ScheduledEvent,
  ): Promise<ScheduledEvent> {
    return asScheduled(
      eventDetailsOf(details, { submitterId: id, hatId }, this.clock.now()),
      await this.catalog.lists(),
      event,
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
