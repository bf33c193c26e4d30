import { IsNull } from 'typeorm';
import { type Actor, Database, type Job, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import type { EventChange } from '#scheduling';
import { Offer, OfferDay } from './entities';
import { OfferMail } from './offer-mail';
import { OfferRecords } from './offer-records';
import type { StoredOffer } from './stored-offer';

/** Records that offers have ended, and tells those who might still be keeping the time free. */
@injectable()
export class Lapsing implements Job {
  constructor(
    private readonly database: Database,
    private readonly records: OfferRecords,
    private readonly mail: OfferMail,
  ) {}

  async onChange({ work, before, after }: EventChange): Promise<void> {
    for (const offer of before ? await this.records.ofEvent(after.event.id) : [])
      await this.settle(work, offer);
  }

  /** For what has lapsed without an event being saved. */
  async run(work: UnitOfWork): Promise<void> {
    for (const offer of await this.records.unended()) await this.settle(work, offer);
  }

  withdraw(actor: Actor, offerId: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      for (const { id } of (await this.records.get(offerId)).openDays) {
        await work.updateWhere(OfferDay, { offerId, eventId: id }, { lapse: 'withdrawn' });
        await work.record({ subject: 'event', subjectId: id, action: 'offer withdrawn' });
      }
      await this.settle(work, await this.records.get(offerId));
    });
  }

  private async settle(work: UnitOfWork, offer: StoredOffer): Promise<void> {
    const { row, ending } = offer;
    if (row.ending) return;
    for (const day of offer.days) {
      const lapse = offer.lapseOf(day);
      if (lapse && !day.lapse)
        await work.updateWhere(OfferDay, { offerId: row.id, eventId: day.event.id }, { lapse });
    }
    if (!ending) return;

    await work.updateWhere(Offer, { id: row.id, ending: IsNull() }, { ending });
    // Once its time has passed, nobody is waiting to hear.
    if (ending === 'expired') return;
    for (const { interpreter, answer, isUnreached } of offer.addressees) {
      const isWaiting = answer === 'accepted' || (answer === 'none' && !isUnreached);
      if (isWaiting && !offer.engages(interpreter.id))
        await this.mail.regret(work, offer, interpreter, ending);
    }
  }
}
