import { eventChanged, obstacleSources } from '#admin';
import { entities } from '#core';
import { factoryWith, listener, type ModuleConfig, Router, routesTo, slots } from '#mvc';
import { AlertController } from '../src/declines/alert-controller';
import { Decline } from '../src/declines/decline';
import { DeclineAlerts } from '../src/declines/decline-alerts';
import { DeclineController } from '../src/declines/decline-controller';
import { Declining } from '../src/declines/declining';
import { EarlierNoes } from '../src/declines/earlier-noes';
import { AlertsPanel, DeclinesOfEvent } from '../src/declines/panels';
import { Visits } from '../src/personal-page/visits';

export const declines: ModuleConfig = {
  services: [
    factoryWith(DeclineController, Visits, Declining, Router),
    factoryWith(AlertController, DeclineAlerts, Router),
  ],
  routes: [
    ...routesTo(DeclineController, {
      'personal-page.decline': {
        path: '/my/:token/assignments/:id/decline',
        get: 'ask',
        post: 'decline',
        permission: 'personal-page:use',
      },
    }),
    ...routesTo(AlertController, {
      'declines.dismiss': {
        path: '/admin/declines/dismiss/:id',
        post: 'dismiss',
        permission: 'events:staff',
      },
    }),
  ],
  listeners: [listener(eventChanged, DeclineAlerts, 'onChange')],
  contributions: [
    entities.add(Decline),
    obstacleSources.add(EarlierNoes),
    slots.add(
      { slot: 'home.urgent', filler: AlertsPanel },
      { slot: 'schedule.above', filler: AlertsPanel },
      { slot: 'event.aside', filler: DeclinesOfEvent },
    ),
  ],
};
