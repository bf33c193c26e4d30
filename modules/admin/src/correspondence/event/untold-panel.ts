import { anyRowIn, Catalog, CourtClock, Database, groupBy, Schedule } from '#core';
import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import { briefly } from '../../events/describe-event';
import { Briefings } from '../../assignments/briefings';
import { newsOwed } from '../../assignments/news';

/** For the home page: the coming events of which an interpreter has missed news. */
@injectable()
export class UntoldPanel implements SlotFiller {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly briefings: Briefings,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  async fill(): Promise<ViewModel | undefined> {
    const now = this.clock.now();
    const rows = await this.database.select<{ id: number; isDeleted: number }>(
      `SELECT e.id, e.deleted_at IS NOT NULL AS isDeleted FROM events e
       WHERE e.date >= ? AND ${anyRowIn('briefings b WHERE b.event_id = e.id AND b.interpreter_id IS NOT NULL')}
       ORDER BY e.date, e.time, e.id`,
      [now.date],
    );
    const ids = rows.map(({ id }) => id);
    const deleted = new Set(rows.filter(({ isDeleted }) => Number(isDeleted)).map(({ id }) => id));
    const briefingsOf = groupBy(await this.briefings.of(...ids), ({ eventId }) => eventId);
    const undeliveredOf = groupBy(await this.briefings.undelivered(...ids), ({ eventId }) => eventId);
    const { interpreters } = await this.catalog.lists();
    const untold = (await this.schedule.byIds(ids)).flatMap((event) =>
      newsOwed(
        event,
        deleted.has(event.id),
        briefingsOf.get(event.id) ?? [],
        now,
        undeliveredOf.get(event.id) ?? [],
      ).map(({ interpreterId, kind }) => ({
        event,
        kind,
        interpreter: interpreters.get(interpreterId),
      })),
    );
    return untold.length > 0 ? view({ untold, briefly }, { template: 'correspondence/untold' }) : undefined;
  }
}
