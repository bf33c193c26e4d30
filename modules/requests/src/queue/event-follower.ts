import { CourtClock, type MailBlock, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import type { EventChange, ScheduledEvent } from '#scheduling';
import { type OfficeAction, SubmitterMail } from '../mail/submitter-mail';
import { changedArrangements, summaryOf } from '../records/describe';
import { arrangementsOf, differingArrangements } from '../records/request-details';
import { RequestJournal } from '../records/request-journal';
import { RequestRecords, type StoredRequest } from '../records/request-records';

/** Keeps a request, its history and its submitter abreast of what the office does to its event. */
@injectable()
export class EventFollower {
  private readonly ignored = new WeakSet<UnitOfWork>();

  constructor(
    private readonly records: RequestRecords,
    private readonly journal: RequestJournal,
    private readonly mail: SubmitterMail,
    private readonly clock: CourtClock,
  ) {}

  /** For a change that the submitter made, and so needn't be told of. */
  async ignoring(work: UnitOfWork, change: () => Promise<unknown>): Promise<void> {
    this.ignored.add(work);
    await change().finally(() => this.ignored.delete(work));
  }

  async onChange({ work, before, after }: EventChange): Promise<void> {
    if (!before || this.ignored.has(work)) return;
    const changed = differingArrangements(before.event, after.event);
    const isMove = changed.every((name) => ['date', 'time', 'locationId'].includes(name));
    const action =
      actionBetween(before.event, after.event) ??
      (changed.length > 0 && (isMove ? 'moved' : 'changed by the office'));
    if (!action) return;
    const { date, cancellation } = after.event;
    const changes = changedArrangements(before.event, after.event);
    const notes = action === 'cancelled on the schedule' && cancellation ? [cancellation.name] : [];
    const isNews =
      (before.event.isOn || after.event.isOn) &&
      [before.event.date, date].some((day) => day >= this.clock.today());
    const isReassigned = changed.includes('judgeId') && after.event.type.category === 'in';
    for (const request of await this.concernedBy(after.event, action)) {
      if (request.row.state === 'pending' && differingArrangements(request.asked, after.event).length > 0) {
        await this.leaveInQueue(work, request, after.event);
        continue;
      }
      const values = {
        ...arrangementsOf(after.event, changed),
        ...(isReassigned && before.event.judge.personId !== null && { isReassigned }),
        state: 'scheduled' as const,
      };
      const amended = await this.journal.amend(work, request, { action, values, changes, notes });
      if (!isNews) continue;
      const details: MailBlock[] = [{ changes }, { facts: { Reason: notes } }];
      if (isReassigned) await this.mail.sendReassignment(work, request, amended, action, details);
      else await this.mail.send(work, amended, action, details);
    }
  }

  /** It was changed while its event was deleted, so the two are no longer the same thing. */
  private async leaveInQueue(work: UnitOfWork, request: StoredRequest, event: ScheduledEvent): Promise<void> {
    const alert = [
      request.row.alert ?? [],
      'Its former event has been restored, but the two now differ, so they were not linked.',
      `Delete the ${summaryOf(event)} again unless it is still needed.`,
    ];
    const values = { eventId: null, alert: alert.flat().join('\n'), alertedAt: work.now };
    await this.journal.amend(work, request, { action: 'left in the queue', values });
  }

  /** Putting the event back is how the office undoes a submitter's mistaken cancellation, or its own deletion. */
  private async concernedBy({ id }: ScheduledEvent, action: OfficeAction): Promise<StoredRequest[]> {
    const linked = await this.records.where({ eventId: id });
    const standing = linked.filter(({ row }) => row.state === 'scheduled' || row.state === 'pending');
    return standing.length === 0 && action === 'put back on the schedule' ? linked : standing;
  }
}

function actionBetween(before: ScheduledEvent, after: ScheduledEvent): OfficeAction | undefined {
  if (after.isDeleted && !before.isDeleted) return 'deleted from the schedule';
  if (before.isOn === after.isOn) return undefined;
  return after.isOn ? 'put back on the schedule' : 'cancelled on the schedule';
}
