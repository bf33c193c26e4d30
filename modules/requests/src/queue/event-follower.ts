import type { EventChange, StoredEvent } from '#admin';
import { changesBetween, CourtClock, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { type OfficeAction, SubmitterMail } from '../mail/submitter-mail';
import { whenAndWhere } from '../records/describe';
import { RequestJournal } from '../records/request-journal';
import { RequestRecords } from '../records/request-records';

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
    const changes = changesBetween(whenAndWhere(before.event), whenAndWhere(after.event));
    const action = actionBetween(before, after) ?? (Object.keys(changes).length > 0 && 'moved');
    if (!action) return;

    const linked = await this.records.where({ eventId: after.row.id });
    const standing = linked.filter(({ row }) => row.state === 'scheduled');
    // Putting the event back is how the office undoes a submitter's mistaken cancellation.
    const concerned = standing.length === 0 && action === 'put back on the schedule' ? linked : standing;
    const { date, time, cancellation } = after.event;
    const moved = { ...('Date' in changes && { date }), ...('Time' in changes && time !== null && { time }) };
    const notes = action === 'cancelled on the schedule' && cancellation ? [cancellation.name] : [];
    const isNews =
      (isOn(before) || isOn(after)) && [before.event.date, date].some((day) => day >= this.clock.today());
    for (const request of concerned) {
      const values = { ...moved, state: 'scheduled' as const };
      const amended = await this.journal.amend(work, request, { action, values, changes, notes });
      if (isNews) await this.mail.send(work, amended, action, [{ changes }, { facts: { Reason: notes } }]);
    }
  }
}

function actionBetween(before: StoredEvent, after: StoredEvent): OfficeAction | undefined {
  if (after.row.deletedAt && !before.row.deletedAt) return 'deleted from the schedule';
  if (isOn(before) === isOn(after)) return undefined;
  return isOn(after) ? 'put back on the schedule' : 'cancelled on the schedule';
}

function isOn({ row }: StoredEvent): boolean {
  return !row.deletedAt && row.cancellationReasonId === null;
}
