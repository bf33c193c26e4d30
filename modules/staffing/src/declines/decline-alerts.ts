import { type FindOptionsWhere, In } from 'typeorm';
import { type Actor, Catalog, CourtClock, Database, type ListedInterpreter } from '#core';
import { injectable, NotFound } from '#mvc';
import { type EventChange, Schedule, type ScheduledEvent } from '#scheduling';
import { Decline } from './decline';

export type ListedDecline = Decline & {
  readonly event: ScheduledEvent;
  readonly interpreter: ListedInterpreter;
};

/** Keeps a decline before the office until it has been dealt with. */
@injectable()
export class DeclineAlerts {
  /** Each day's schedule asks, so they are kept until the next change. */
  private readonly raised: () => Promise<ListedDecline[]>;

  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {
    this.raised = database.cached(async () => {
      const raised = await database.reader.find(Decline, {
        select: { eventId: true },
        where: { alerts: true },
      });
      const coming = await schedule.idsOf({
        ids: raised.map(({ eventId }) => eventId),
        from: clock.today(),
        states: 'all',
      });
      return coming.length > 0 ? this.where({ alerts: true, eventId: In(coming) }) : [];
    });
  }

  async standing(): Promise<ListedDecline[]> {
    return (await this.raised()).filter(({ event }) => event.date >= this.clock.today());
  }

  /** Soonest event first. */
  async where(condition: FindOptionsWhere<Decline>): Promise<ListedDecline[]> {
    const declines = await this.database.reader.find(Decline, { where: condition, order: { id: 'ASC' } });
    const { interpreters } = await this.catalog.lists();
    const startOf = ({ date, time }: ScheduledEvent): string => `${date} ${time ?? ''}`;
    return (await this.schedule.byIds([...new Set(declines.map(({ eventId }) => eventId))]))
      .sort((a, b) => startOf(a).localeCompare(startOf(b)))
      .flatMap((event) =>
        declines
          .filter(({ eventId }) => eventId === event.id)
          .map((decline) => ({ ...decline, event, interpreter: interpreters.get(decline.interpreterId) })),
      );
  }

  /** Returns the event's id. */
  dismiss(actor: Actor, id: number): Promise<number> {
    return this.database.write(actor, async (work) => {
      const [decline] = await this.where({ id });
      if (!decline) throw new NotFound();
      if (await work.updateWhere(Decline, { id, alerts: true }, { alerts: false })) {
        const notes = [`${decline.interpreter.name} had declined.`];
        await work.record({ subject: 'event', subjectId: decline.eventId, action: 'alert dismissed', notes });
      }
      return decline.eventId;
    });
  }

  async onChange({ work, before, after: { row, event } }: EventChange): Promise<void> {
    if (!before) return;
    const isCovered = before.event.unfilledSlots > 0 && event.unfilledSlots === 0;
    if (isCovered || row.deletedAt || event.cancellation)
      await work.updateWhere(Decline, { eventId: event.id, alerts: true }, { alerts: false });
  }
}
