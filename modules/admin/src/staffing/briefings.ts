import { IsNull } from 'typeorm';
import {
  Catalog,
  changesBetween,
  CourtClock,
  Database,
  type ListedInterpreter,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import type { EventChange } from '../events/event-changed';
import type { StoredEvent } from '../events/event-records';
import { Briefing, type Knowledge } from './briefing';
import { isBooked, type News, newsOwed } from './news';
import { sharedFacts } from './shared-facts';

/** Remembers what each interpreter was last told, and so knows who has news coming. */
@injectable()
export class Briefings {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  of(eventId: number): Promise<Briefing[]> {
    return this.database.reader.find(Briefing, { where: { eventId }, order: { id: 'ASC' } });
  }

  async untold({ event, row }: StoredEvent): Promise<(News & { interpreter: ListedInterpreter })[]> {
    const { interpreters } = await this.catalog.lists();
    const owed = newsOwed(event, row.deletedAt !== null, await this.of(event.id), this.clock.now());
    return owed.map((news) => ({ ...news, interpreter: interpreters.get(news.interpreterId) }));
  }

  /** They now know the event as it stands, or else that they are not to come. */
  async note(
    work: UnitOfWork,
    stored: StoredEvent,
    interpreterId: number | null,
    calledOff = false,
  ): Promise<void> {
    const { event, row } = stored;
    const knowledge: Knowledge = {
      booked: !calledOff && interpreterId !== null && isBooked(event, row.deletedAt !== null, interpreterId),
      date: event.date,
      time: event.time,
      placeId: event.place?.id ?? null,
      typeId: event.type.id,
      facts: sharedFacts(stored),
    };
    await work.deleteWhere(Briefing, { eventId: event.id, interpreterId: interpreterId ?? IsNull() });
    await work.insert(Briefing, { eventId: event.id, interpreterId, knowledge });
  }

  /** Keeps the event as it was, for those whose status came without a briefing (from an import, say) and for outsiders. */
  async keepPast({ work, before, after }: EventChange): Promise<void> {
    if (!before) return;
    const briefed = (await this.of(before.event.id)).map(({ interpreterId }) => interpreterId);
    for (const { interpreter, status } of before.event.team) {
      if (status !== 'assigned' && !briefed.includes(interpreter.id))
        await this.note(work, before, interpreter.id);
    }
    const changed = Object.keys(changesBetween(sharedFacts(before), sharedFacts(after)));
    if (changed.some((label) => label !== 'Interpreters')) await this.note(work, before, null);
  }
}
