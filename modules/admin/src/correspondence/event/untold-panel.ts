import { In } from 'typeorm';
import { Catalog, CourtClock, Database, groupBy, type IsoDate, Schedule, type ScheduledEvent } from '#core';
import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import { briefly } from '../../events/describe-event';
import { Briefing } from '../../staffing/briefing';
import { newsOwed } from '../../staffing/news';

interface BriefedEvent {
  readonly event: ScheduledEvent;
  readonly isDeleted: boolean;
  readonly briefings: readonly Briefing[];
}

/** For the home page: the coming events that have changed since an interpreter was told of them. */
@injectable()
export class UntoldPanel implements SlotFiller {
  private readonly briefedFrom: (date: IsoDate) => Promise<BriefedEvent[]>;

  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {
    this.briefedFrom = database.cachedBy(1, (date: IsoDate) => this.load(date));
  }

  async fill(): Promise<ViewModel | undefined> {
    const now = this.clock.now();
    const { interpreters } = await this.catalog.lists();
    const untold = (await this.briefedFrom(now.date)).flatMap(({ event, isDeleted, briefings }) =>
      newsOwed(event, isDeleted, briefings, now).map(({ interpreterId, kind }) => ({
        event,
        kind,
        interpreter: interpreters.get(interpreterId),
      })),
    );
    return untold.length > 0 ? view({ untold, briefly }, { template: 'correspondence/untold' }) : undefined;
  }

  private async load(date: IsoDate): Promise<BriefedEvent[]> {
    const rows = await this.database.select<{ id: number; isDeleted: number }>(
      `SELECT e.id, e.deleted_at IS NOT NULL AS isDeleted FROM events e
       WHERE e.date >= ? AND EXISTS (SELECT 1 FROM briefings b WHERE b.event_id = e.id AND b.interpreter_id IS NOT NULL)
       ORDER BY e.date, e.time, e.id`,
      [date],
    );
    const ids = rows.map(({ id }) => id);
    const deleted = new Set(rows.filter(({ isDeleted }) => Number(isDeleted)).map(({ id }) => id));
    const briefingsOf = groupBy(
      await this.database.reader.findBy(Briefing, { eventId: In(ids) }),
      ({ eventId }) => eventId,
    );
    return (await this.schedule.byIds(ids)).map((event) => ({
      event,
      isDeleted: deleted.has(event.id),
      briefings: briefingsOf.get(event.id) ?? [],
    }));
  }
}
