import { In, IsNull, Not } from 'typeorm';
import {
  Catalog,
  compareNames,
  CourtClock,
  Database,
  groupBy,
  placeholdersFor,
  Schedule,
  type SqlValue,
} from '#core';
import { HttpError, injectable } from '#mvc';
import { Offer, OfferDay, OfferRecipient } from './entities';
import { StoredOffer } from './stored-offer';

/** Reads offers whole, in a few queries however many there are. */
@injectable()
export class OfferRecords {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  async get(id: number): Promise<StoredOffer> {
    const [offer] = await this.byIds([id]);
    if (!offer) throw new HttpError(404);
    return offer;
  }

  /** Those not recorded as ended, soonest first. Some may have lapsed since. */
  unended(): Promise<StoredOffer[]> {
    return this.selected(
      `SELECT o.id FROM offers o JOIN offer_days d ON d.offer_id = o.id JOIN events e ON e.id = d.event_id
       WHERE o.ending IS NULL GROUP BY o.id ORDER BY MIN(e.date), MIN(e.time), o.id`,
    );
  }

  async open(): Promise<StoredOffer[]> {
    return (await this.unended()).filter(({ ending }) => !ending);
  }

  /** Newest first. */
  ofEvent(eventId: number): Promise<StoredOffer[]> {
    return this.selected(
      'SELECT offer_id AS id FROM offer_days WHERE event_id = ? ORDER BY offer_id DESC',
      eventId,
    );
  }

  countEnded(): Promise<number> {
    return this.database.reader.countBy(Offer, { ending: Not(IsNull()) });
  }

  /** Newest first. */
  ended({ skip, take }: { skip: number; take: number }): Promise<StoredOffer[]> {
    return this.selected(
      `SELECT id FROM offers WHERE ending IS NOT NULL ORDER BY id DESC LIMIT ${take} OFFSET ${skip}`,
    );
  }

  private async selected(sql: string, ...parameters: SqlValue[]): Promise<StoredOffer[]> {
    const rows = await this.database.select<{ id: number }>(sql, parameters);
    return rows.length > 0 ? this.byIds(rows.map(({ id }) => id)) : [];
  }

  private async byIds(ids: readonly number[]): Promise<StoredOffer[]> {
    const { reader } = this.database;
    const among = `IN (${placeholdersFor(ids)})`;
    const rows = await reader.findBy(Offer, { id: In(ids) });
    const days = await this.database.select<OfferDay & { isDeleted: number }>(
      `SELECT d.offer_id AS offerId, d.event_id AS eventId, d.terms, d.lapse, e.deleted_at IS NOT NULL AS isDeleted
       FROM offer_days d JOIN events e ON e.id = d.event_id WHERE d.offer_id ${among} ORDER BY e.date, e.time, e.id`,
      ids,
    );
    const recipients = await reader.find(OfferRecipient, { where: { offerId: In(ids) } });
    const lostMail = await this.database.select<{ id: number }>(
      `SELECT m.id FROM offer_recipients r JOIN outbox m ON m.id = r.mail_id
       WHERE r.offer_id ${among} AND m.status IN ('refused', 'failed')`,
      ids,
    );
    const events = groupBy(
      await this.schedule.byIds([...new Set(days.map(({ eventId }) => eventId))]),
      ({ id }) => id,
    );
    const { interpreters } = await this.catalog.lists();

    const offered = days.flatMap((day) =>
      (events.get(day.eventId) ?? []).map((event) => ({
        ...day,
        event,
        isDeleted: Number(day.isDeleted) === 1,
      })),
    );
    const addressees = recipients
      .map((recipient) => ({
        ...recipient,
        interpreter: interpreters.get(recipient.interpreterId),
        isUnreached: lostMail.some(({ id }) => id === recipient.mailId),
      }))
      .sort((a, b) => compareNames(a.interpreter.listName, b.interpreter.listName));
    const daysOf = groupBy(offered, ({ offerId }) => offerId);
    const addresseesOf = groupBy(addressees, ({ offerId }) => offerId);
    return rows
      .sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
      .map(
        (row) =>
          new StoredOffer(row, daysOf.get(row.id) ?? [], addresseesOf.get(row.id) ?? [], this.clock.now()),
      );
  }
}
