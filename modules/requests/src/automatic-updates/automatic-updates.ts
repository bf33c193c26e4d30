import {
  type CancellationReason,
  Catalog,
  type Changes,
  changesBetween,
  CourtClock,
  Settings,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import {
  asScheduled,
  EventRecords,
  EventTrash,
  EventWarnings,
  EventWriter,
  type ScheduledEvent,
} from '#scheduling';
import { InterpreterMail, type News } from '../mail/interpreter-mail';
import { OfficeNotices, Outcome } from '../mail/office-notices';
import { EventFollower } from '../queue/event-follower';
import { describeRequest } from '../records/describe';
import { differingArrangements } from '../records/request-details';
import { RequestRecords, type StoredRequest } from '../records/request-records';
import { requestSettings } from '../settings/request-settings';
import { carryOver, hasLines } from './carry-over';
import { CoDefendants } from './co-defendants';
import { type Actions, actionsForCancellation, actionsForChange } from './grid';

export interface Cancellation {
  readonly late: boolean;
  readonly reason: CancellationReason | null;
  readonly note: string;
}

const SHARED = 'Another request is linked to the same event, so the event was left as it is. Check it.';
const HELD = 'The event should be over by now, or its end is recorded, so it was left as it is. Check it.';

/** Does to an event what the grid says, when its submitter changes or cancels the request. Nothing here refuses. */
@injectable()
export class AutomaticUpdates {
  constructor(
    private readonly requests: RequestRecords,
    private readonly events: EventRecords,
    private readonly writer: EventWriter,
    private readonly trash: EventTrash,
    private readonly warnings: EventWarnings,
    private readonly coDefendants: CoDefendants,
    private readonly follower: EventFollower,
    private readonly interpreters: InterpreterMail,
    private readonly office: OfficeNotices,
    private readonly settings: Settings,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  async toChange(work: UnitOfWork, before: StoredRequest, after: StoredRequest): Promise<void> {
    const { event } = after;
    if (!event) return;
    const outcome = new Outcome();
    const isRearranged = differingArrangements(before.asked, after.asked).length > 0;
    const leaving = isRearranged ? await this.coDefendants.leaving(before) : [];
    if (isRearranged && (event.isOver || event.endTime)) outcome.toDo.push(HELD);
    else if (leaving.length > 0) await this.coDefendants.split(work, after, leaving, outcome);
    else if (await this.isShared(after)) outcome.toDo.push(SHARED);
    else await this.changeEvent(work, event.id, before, after, outcome);
    const changes = changesBetween(describeRequest(before.asked), describeRequest(after.asked));
    await this.office.tell(work, after, { what: 'changed', details: [{ changes }], outcome });
  }

  /** The submitter has saved the request as it was, although the schedule has something else. */
  async toInsistence(work: UnitOfWork, request: StoredRequest, changes: Changes): Promise<void> {
    const outcome = new Outcome();
    for (const [label, [scheduled, asked]] of Object.entries(changes))
      outcome.toDo.push(
        `${label}: the request says “${String(asked)}”, and the schedule “${String(scheduled)}”. Settle which is right.`,
      );
    await this.office.tell(work, request, { what: 'sent again', details: [], outcome });
  }

  async toCancellation(work: UnitOfWork, request: StoredRequest, cancellation: Cancellation): Promise<void> {
    const outcome = new Outcome();
    const leaving = await this.coDefendants.leaving(request);
    if (!request.event) outcome.done.push('It was not on the schedule yet, and has left the queue.');
    else if (request.event.isOver) outcome.toDo.push(HELD);
    else if (leaving.length > 0) await this.coDefendants.split(work, request, leaving, outcome);
    else if (await this.isShared(request)) outcome.toDo.push(SHARED);
    else await this.cancelEvent(work, (await this.events.get(request.event.id)).event, cancellation, outcome);
    const { late, reason, note } = cancellation;
    const details = [{ facts: { Reason: reason?.name ?? '', Note: note } }];
    await this.office.tell(work, request, { what: late ? 'cancelled late' : 'cancelled', details, outcome });
  }

  private async changeEvent(
    work: UnitOfWork,
    id: number,
    before: StoredRequest,
    after: StoredRequest,
    outcome: Outcome,
  ): Promise<void> {
    const stored = await this.events.get(id);
    const changed = carryOver(before.details, after.details, stored.details);
    const wanted = asScheduled(changed, await this.catalog.lists(), stored.event);
    const actions = actionsForChange(
      stored.event,
      wanted,
      (await this.settings.read(requestSettings)).values,
    );
    const details = {
      ...(actions.update ? changed : stored.details),
      ...(actions.remove && { interpreterIds: [] }),
    };

    const warnings = await this.warnings.raisedBy(details, stored);
    const revision = { action: 'changed online', change: () => details, unattended: true };
    await this.follower.ignoring(work, () => this.writer.revise(work.actor, id, revision));

    if (actions.update) outcome.done.push('The event has been updated.');
    else outcome.toDo.push('The event has not been updated. Make the change on the schedule.');
    outcome.toDo.push(...warnings.map(({ text }) => text));
    if (before.row.comments !== after.row.comments && !hasLines(changed.comments, after.row.comments))
      outcome.toDo.push('The new comments did not fit beside those on the event. Read them on the request.');
    if (actions.remove)
      outcome.done.push(
        ...stored.event.team.map(({ interpreter }) => `${interpreter.name} has been taken off it.`),
      );

    const kind = actions.remove ? 'released' : actions.update ? 'changed' : 'change requested';
    await this.tellTeam(work, actions, { kind, was: stored.event, now: wanted }, outcome);
  }

  /** A late cancellation counts in reports and fees, so its event is never deleted and keeps its interpreters. */
  private async cancelEvent(
    work: UnitOfWork,
    event: ScheduledEvent,
    { late, reason }: Cancellation,
    outcome: Outcome,
  ): Promise<void> {
    const actions = actionsForCancellation(
      event,
      (await this.settings.read(requestSettings)).values.switches,
    );
    const { cancellationReasons } = await this.catalog.lists();
    // The office lists its catch-all reason last.
    const recorded = reason ?? cancellationReasons.offered().at(-1) ?? cancellationReasons.all.at(-1);
    if (late && recorded) {
      const { date, time } = this.clock.now();
      const told = { cancellationReasonId: recorded.id, cancellationDate: date, cancellationTime: time };
      const consent = { action: 'cancelled online', unattended: true };
      await this.follower.ignoring(work, () => this.writer.cancel(work.actor, event.id, told, consent));
      outcome.done.push(
        `The event has been marked as cancelled (${recorded.name}), and stays on the schedule.`,
      );
    } else if (!late && actions.delete) {
      await this.follower.ignoring(work, () => this.trash.delete(work.actor, event.id));
      outcome.done.push('The event has been deleted. It can be restored.');
    } else {
      outcome.toDo.push('The event is still on the schedule. Cancel or delete it.');
    }
    await this.tellTeam(work, actions, { kind: 'cancelled', was: event, now: event }, outcome);
  }

  /** A situation without a "notify" box is no news to the interpreters. */
  private async tellTeam(
    work: UnitOfWork,
    { notify, notifyContractors }: Actions,
    news: News,
    outcome: Outcome,
  ): Promise<void> {
    if (notify === undefined) return;
    for (const person of await this.interpreters.teamOf(news.was)) {
      const isStaff = news.was.team.some(
        ({ interpreter }) => interpreter.id === person.id && interpreter.isStaff,
      );
      if ((notify || (notifyContractors && !isStaff)) && person.email) {
        await this.interpreters.send(work, person, news);
        outcome.told(person);
      } else {
        outcome.notTold(person);
      }
    }
  }

  private async isShared({ row, event }: StoredRequest): Promise<boolean> {
    const linked = event ? await this.requests.where({ eventId: event.id, state: 'scheduled' }) : [];
    return linked.some((other) => other.row.id !== row.id);
  }
}
