import { In, IsNull, Not } from 'typeorm';
import { Catalog, compareNames, Database, groupBy, placeholdersFor, type SqlValue } from '#core';
import { injectable, NotFound } from '#mvc';
import { Schedule } from '#scheduling';
import { Offer, OfferDay, OfferRecipient } from './entities';
import { StoredOffer } from './stored-offer';

/** Reads offers whole, in a few queries however many there are. */
@injectable()
export class OfferRecords {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
  ) {}

  async get(id: number): Promise<StoredOffer> {
    const [offer] = await this.byIds([id]);
    if (!offer) throw new NotFound();
    return offer;
  }

  /** Those not recorded as ended, soonest first. Some may have lapsed since. */
  async unended(): Promise<StoredOffer[]> {
    const startOf = ({ days: [first] }: StoredOffer): string =>
      `${first?.event.date} ${first?.event.time ?? ''}`;
    const offers = await this.selected('SELECT id FROM offers WHERE ending IS NULL ORDER BY id');
    return offers.sort((a, b) => startOf(a).localeCompare(startOf(b)));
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
    const days = await reader.findBy(OfferDay, { offerId: In(ids) });
    const recipients = await reader.find(OfferRecipient, { where: { offerId: In(ids) } });
    const lostMail = await this.database.select<{ id: number }>(
      `SELECT m.id FROM offer_recipients r JOIN outbox m ON m.id = r.mail_id
       WHERE r.offer_id ${among} AND m.status IN ('refused', 'failed')`,
      ids,
    );
    const daysWith = groupBy(days, ({ eventId }) => eventId);
    const events = await this.schedule.find({ ids: [...daysWith.keys()], states: 'all' });
    const offered = events.flatMap((event) =>
      (daysWith.get(event.id) ?? []).map((day) => ({ ...day, event })),
    );
    const { interpreters } = await this.catalog.lists();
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
      .map((row) => new StoredOffer(row, daysOf.get(row.id) ?? [], addresseesOf.get(row.id) ?? []));
  }
}
