import { demoSeeders, entities, jobs, migrations } from '#core';
import { listener, type ModuleConfig, navigation, routesTo, slots } from '#mvc';
import { eventChanged } from '#scheduling';
import { OfferTables1797811201001 } from '../src/offers/1797811201001-offer-tables';
import { AnswerController } from '../src/offers/answer-controller';
import { Offer, OfferDay, OfferRecipient } from '../src/offers/entities';
import { Lapsing } from '../src/offers/lapsing';
import { NewOfferController } from '../src/offers/new-offer-controller';
import { OffersController } from '../src/offers/offers-controller';
import { OffersSeeder } from '../src/offers/offers-seeder';
import { OfferButton, OffersAtHome, OffersOfEvent, OpenOffersOfEvent, OwnOffers } from '../src/offers/panels';

const view = { permission: 'offers:view' };
const make = { permission: 'offers:make' };

export const offers: ModuleConfig = {
  settings: { acl: { allow: { 'offers:view': ['staff'], 'offers:make': ['staff'] } } },
  routes: [
    ...routesTo(NewOfferController, {
      'offers.add': { path: '/admin/schedule/offer/:id', get: 'form', post: 'send', ...make },
    }),
    ...routesTo(OffersController, {
      'offers.list': { path: '/admin/offers', get: 'list', ...view },
      'offers.show': { path: '/admin/offers/view/:id', get: 'show', ...view },
      'offers.withdraw': { path: '/admin/offers/withdraw/:id', post: 'withdraw', ...make },
    }),
    ...routesTo(OffersController, {
      'offers.show': { path: '/admin/offers/view/:id', post: 'choose', ...make },
    }),
    ...routesTo(AnswerController, {
      'personal-page.offer': {
        path: '/my/:token/offers/:id',
        get: 'show',
        post: 'answer',
        permission: 'personal-page:use',
      },
    }),
  ],
  listeners: [listener(eventChanged, Lapsing, 'onChange')],
  contributions: [
    entities.add(Offer, OfferDay, OfferRecipient),
    migrations.add(OfferTables1797811201001),
    jobs.add({ name: 'lapsed offers', job: Lapsing, at: '06:00' }),
    demoSeeders.add(OffersSeeder),
    navigation.add({ label: 'Offers', route: 'offers.list', group: 'Staffing', order: 36 }),
    slots.add(
      { slot: 'personal-page.above', filler: OwnOffers },
      { slot: 'event.actions', filler: OfferButton },
      { slot: 'assign.actions', filler: OfferButton },
      { slot: 'assign.actions', filler: OpenOffersOfEvent },
      { slot: 'event.aside', filler: OffersOfEvent },
      { slot: 'home.attention', filler: OffersAtHome },
    ),
  ],
};
