import { type Changes, CourtClock, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { CourtEvent } from './entities';
import type { EventFilter } from './event-filter';
import { EventWriter } from './event-writer';
import { Schedule } from './schedule';
import type { ScheduledEvent } from './scheduled-event';

/** The events that a change to a judge, place, type, language or interpreter bears on. */
@injectable()
export class ComingEvents {
  constructor(
    private readonly schedule: Schedule,
    private readonly writer: EventWriter,
    private readonly clock: CourtClock,
  ) {}

  /** Those that have not begun, cancelled or not. */
  async where(filter: EventFilter): Promise<ScheduledEvent[]> {
    return (await this.schedule.find({ ...filter, from: this.clock.today() })).filter(
      ({ hasBegun }) => !hasBegun,
    );
  }

  /** The hearings that go wherever the judge does. The forms fill in the usual room, so naming it is no choice of it. */
  async following(judgeId: number, formerPlaceId: number | null): Promise<ScheduledEvent[]> {
    return (await this.where({ judgeId })).filter(
      ({ row, type }) => type.category === 'in' && [null, formerPlaceId].includes(row.locationId),
    );
  }

  /** To be called once the judge has been saved. */
  async moveWithJudge({ actor }: UnitOfWork, judgeId: number, formerPlaceId: number | null): Promise<void> {
    const ids = (await this.following(judgeId, formerPlaceId)).map(({ id }) => id);
    await this.writer.moveWithJudge(actor, ids, { locationId: null });
  }

  /** A new name is no news to the interpreters, but a calendar takes it only from a higher version of the event. */
  async noteRenaming(work: UnitOfWork, filter: EventFilter, action: string, changes: Changes): Promise<void> {
    for (const event of await this.schedule.find({ ...filter, from: this.clock.today() })) {
      const subjectVersion = await work.update(CourtEvent, event, {});
      await work.record({ subject: 'event', subjectId: event.id, subjectVersion, action, changes });
    }
  }
}
