import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import type { ScheduledEvent } from '#scheduling';
import type { Visit } from '../personal-page/visits';
import { offerCard } from './offer-card';
import { OfferRecords } from './offer-records';
import { Prospects } from './prospects';

@injectable()
export class OwnOffers implements SlotFiller {
  constructor(private readonly records: OfferRecords) {}

  async fill(_: unknown, { interpreter, token }: Visit): Promise<ViewModel | undefined> {
    const cards = (await this.records.open()).flatMap((offer) => offerCard(offer, interpreter.id) ?? []);
    return cards.length > 0 ? view({ cards, token }, { template: 'personal-page/offers' }) : undefined;
  }
}

@injectable()
export class OfferButton implements SlotFiller {
  constructor(private readonly prospects: Prospects) {}

  fill(_: unknown, event: ScheduledEvent): ViewModel | undefined {
    return this.prospects.canBeOffered(event) ? view({ event }, { template: 'offers/button' }) : undefined;
  }
}

/** In the assign dialog, so that nobody phones around for what a colleague has already offered. */
@injectable()
export class OpenOffersOfEvent implements SlotFiller {
  constructor(private readonly records: OfferRecords) {}

  async fill(_: unknown, { id }: ScheduledEvent): Promise<ViewModel | undefined> {
    const offers = (await this.records.ofEvent(id)).filter(({ openDays }) =>
      openDays.some((day) => day.id === id),
    );
    return offers.length > 0 ? view({ offers }, { template: 'offers/under-way' }) : undefined;
  }
}

@injectable()
export class OffersOfEvent implements SlotFiller {
  constructor(private readonly records: OfferRecords) {}

  async fill(_: unknown, { id }: ScheduledEvent): Promise<ViewModel | undefined> {
    const offers = await this.records.ofEvent(id);
    return offers.length > 0 ? view({ offers, eventId: id }, { template: 'offers/event-panel' }) : undefined;
  }
}

@injectable()
export class OffersAtHome implements SlotFiller {
  constructor(private readonly records: OfferRecords) {}

  async fill(): Promise<ViewModel | undefined> {
    const open = await this.records.open();
    const waiting = open.filter((offer) => offer.isStuck || offer.contenders('accepted').length > 0);
    return open.length > 0
      ? view({ count: open.length, waiting }, { template: 'offers/home-panel' })
      : undefined;
  }
}
