import { entities } from '#core';
import { listener, type ModuleConfig, routesTo, slots } from '#mvc';
import { eventChanged, obstacleSources } from '#scheduling';
import { AlertController } from '../src/declines/alert-controller';
import { Decline } from '../src/declines/decline';
import { DeclineAlerts } from '../src/declines/decline-alerts';
import { DeclineController } from '../src/declines/decline-controller';
import { EarlierNoes } from '../src/declines/earlier-noes';
import { AlertsPanel, DeclinesOfEvent } from '../src/declines/panels';

export const declines: ModuleConfig = {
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
