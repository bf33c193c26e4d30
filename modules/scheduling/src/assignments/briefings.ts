import { IsNull } from 'typeorm';
import {
  anyRowIn,
  Catalog,
  changesBetween,
  CourtClock,
  Database,
  groupBy,
  type ListedInterpreter,
  placeholdersFor,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import type { EventChange } from '../events/event-changed';
import type { StoredEvent } from '../events/event-records';
import { Schedule } from '../events/schedule';
import type { ScheduledEvent } from '../events/scheduled-event';
import { Briefing, type Knowledge } from './briefing';
import { isBooked, type News, newsOwed } from './news';
import { sharedFacts } from './shared-facts';

interface Telling {
  readonly mailId?: number;
  /** They were told not to come, whatever the schedule says. */
  readonly calledOff?: boolean;
}

type OwedNews = News & { readonly event: ScheduledEvent; readonly interpreter: ListedInterpreter };

/** Remembers what each interpreter was last told, and so knows who has news coming. */
@injectable()
export class Briefings {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly schedule: Schedule,
  ) {}

  /** Each interpreter's latest. A mail that could not be delivered told nobody, so the one before it stands. */
  of(...eventIds: number[]): Promise<Briefing[]> {
    return this.latest(eventIds, 'NOT IN');
  }

  untold({ event }: StoredEvent): Promise<(News & { interpreter: ListedInterpreter })[]> {
    return this.owedFor([event]);
  }

  /** What anybody who was once told of a coming event has missed since. */
  async allUntold(): Promise<OwedNews[]> {
    const rows = await this.database.select<{ id: number }>(
      `SELECT e.id FROM events e
       WHERE e.date >= ? AND ${anyRowIn('briefings b WHERE b.event_id = e.id AND b.interpreter_id IS NOT NULL')}
       ORDER BY e.date, e.time, e.id`,
      [this.clock.today()],
    );
    return this.owedFor(await this.schedule.byIds(rows.map(({ id }) => id)));
  }

  givenBy(mailId: number): Promise<Briefing[]> {
    return this.database.reader.findBy(Briefing, { mailId });
  }

  /** They now know the event as it stands. */
  async note(
    work: UnitOfWork,
    stored: StoredEvent,
    interpreterId: number | null,
    { mailId, calledOff }: Telling = {},
  ): Promise<void> {
    const { event } = stored;
    const knowledge: Knowledge = {
      booked: !calledOff && interpreterId !== null && isBooked(event, interpreterId),
      date: event.date,
      time: event.time,
      placeId: event.place?.id ?? null,
      typeId: event.type.id,
      terms: event.terms,
      facts: sharedFacts(stored),
    };
    if (!mailId)
      await work.deleteWhere(Briefing, { eventId: event.id, interpreterId: interpreterId ?? IsNull() });
    await work.insert(Briefing, { eventId: event.id, interpreterId, mailId: mailId ?? null, knowledge });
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

  private async owedFor(events: readonly ScheduledEvent[]): Promise<OwedNews[]> {
    const ids = events.map(({ id }) => id);
    const delivered = groupBy(await this.latest(ids, 'NOT IN'), ({ eventId }) => eventId);
    const undelivered = groupBy(await this.latest(ids, 'IN'), ({ eventId }) => eventId);
    const { interpreters } = await this.catalog.lists();
    return events.flatMap((event) =>
      newsOwed(event, delivered.get(event.id) ?? [], this.clock.now(), undelivered.get(event.id) ?? []).map(
        (news) => ({
          ...news,
          event,
          interpreter: interpreters.get(news.interpreterId),
        }),
      ),
    );
  }

  private async latest(eventIds: readonly number[], test: 'IN' | 'NOT IN'): Promise<Briefing[]> {
    if (eventIds.length === 0) return [];
    const rows = await this.database.select<Omit<Briefing, 'knowledge'> & { knowledge: string }>(
      `SELECT b.id, b.event_id AS eventId, b.interpreter_id AS interpreterId, b.mail_id AS mailId, b.knowledge
       FROM briefings b LEFT JOIN outbox o ON o.id = b.mail_id
       WHERE b.event_id IN (${placeholdersFor(eventIds)})
         AND COALESCE(o.status, '') ${test} ('refused', 'failed') ORDER BY b.id`,
      eventIds,
    );
    const latest = new Map(rows.map((row) => [`${row.eventId} ${row.interpreterId}`, row]));
    return [...latest.values()].map((row) => ({ ...row, knowledge: JSON.parse(row.knowledge) as Knowledge }));
  }
}
