import { fold, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { EventWriter, formatDefendantName, type ScheduledEvent } from '#scheduling';
import type { Outcome } from '../mail/office-notices';
import { summaryOf } from '../records/describe';
import { RequestJournal } from '../records/request-journal';
import { RequestRecords, type StoredRequest } from '../records/request-records';

/** Keeps what a submitter does from reaching the defendants on the same event whom the request doesn't name. */
@injectable()
export class CoDefendants {
  constructor(
    private readonly requests: RequestRecords,
    private readonly journal: RequestJournal,
    private readonly writer: EventWriter,
  ) {}

  /** The request's defendants who are on its event, where the event also has others. */
  async leaving({ row, asked, event }: StoredRequest): Promise<string[]> {
    if (!event) return [];
    const others = (await this.requests.where({ eventId: event.id, state: 'scheduled' })).filter(
      (other) => other.row.id !== row.id,
    );
    const isNamedBy = (by: ScheduledEvent, name: string): boolean =>
      by.defendants.map(fold).includes(fold(name));
    const own = event.defendants.filter(
      (name) => isNamedBy(asked, name) && !others.some((other) => isNamedBy(other.asked, name)),
    );
    return own.length < event.defendants.length ? own : [];
  }

  /** The event goes ahead without them, and keeps its interpreters. A request that still stands goes back in the queue. */
  async split(
    work: UnitOfWork,
    request: StoredRequest,
    names: readonly string[],
    outcome: Outcome,
  ): Promise<StoredRequest> {
    const isCancelled = request.row.state === 'cancelled';
    const [saved] = await this.writer.change(work.actor, request.row.eventId ?? [], {
      action: isCancelled ? 'cancelled online for a defendant' : 'changed online for a defendant',
      change: ({ defendants }) => ({
        defendants: defendants.filter((name) => !names.includes(formatDefendantName(name))),
      }),
      unattended: true,
    });
    const rest = saved
      ? `The ${summaryOf(saved.event)} stays as it was for ${saved.event.defendants.join('; ')}`
      : '';
    outcome.done.push(`Taken off the event: ${names.join('; ')}. Its interpreters are still assigned.`);
    outcome.toDo.push(`${rest}. Find out whether this holds for them too.`);
    if (!isCancelled) outcome.toDo.push('This request is back in the queue. Schedule it.');
    return this.journal.amend(work, request, {
      action: isCancelled ? 'taken off the event' : 'put back in the queue',
      values: { eventId: null, ...(!isCancelled && { state: 'pending' }) },
      notes: ['The event goes ahead for its other defendants.'],
    });
  }
}
