import { LessThan } from 'typeorm';
import { type Actor, Database, type Job, type UnitOfWork } from '#core';
import { injectable, NotFound } from '#mvc';
import type { EventChange } from '../events/event-changed';
import { differingDetails, type EventDetails } from '../events/event-details';
import type { StoredEvent } from '../events/event-records';
import { ChangeSet, ChangeSetStep, type EventSnapshot } from './entities';

const DAYS_KEPT = 30;

/** Records what an action does to events, so that it can be undone. */
@injectable()
export class ChangeSets implements Job {
  private readonly open = new WeakMap<UnitOfWork, number>();

  constructor(private readonly database: Database) {}

  /** Runs verbs in one write. */
  record<T>(actor: Actor, act: () => Promise<T>): Promise<{ changeSetId: number; result: T }> {
    return this.database.write(actor, async (work) => {
      const changeSetId = await work.insert(ChangeSet, { createdAt: work.now });
      this.open.set(work, changeSetId);
      return { changeSetId, result: await act().finally(() => this.open.delete(work)) };
    });
  }

  /** An event that was added is taken to have been deleted until then. */
  async onChange({ work, before, after }: EventChange): Promise<void> {
    const changeSetId = this.open.get(work);
    if (changeSetId === undefined) return;
    const changed = before ? differingDetails(before.details, after.details) : [];
    const became = snapshotOf(after, changed);
    const was = before ? snapshotOf(before, changed) : { ...became, isDeleted: true };
    await work.insert(ChangeSetStep, { changeSetId, eventId: after.event.id, was, became });
  }

  /** Latest first. */
  async stepsOf(changeSetId: number): Promise<ChangeSetStep[]> {
    const steps = await this.database.reader.find(ChangeSetStep, {
      where: { changeSetId },
      order: { id: 'DESC' },
    });
    if (steps.length === 0) throw new NotFound('That change can no longer be undone.');
    return steps;
  }

  async run(work: UnitOfWork): Promise<void> {
    await work.deleteWhere(ChangeSet, {
      createdAt: LessThan(new Date(work.now.getTime() - DAYS_KEPT * 86_400_000)),
    });
  }
}

function snapshotOf(
  { details, event }: StoredEvent,
  changed: readonly (keyof EventDetails)[],
): EventSnapshot {
  return {
    details: Object.fromEntries(changed.map((name) => [name, details[name]])),
    isDeleted: event.isDeleted,
    terms: event.terms,
    statuses: Object.fromEntries(event.team.map(({ interpreter, status }) => [interpreter.id, status])),
  };
}
