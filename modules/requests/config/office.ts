import { settingsPage } from '#core';
import { combine, listener, type ModuleConfig, navigation, routesTo, slots } from '#mvc';
import { eventChanged } from '#scheduling';
import { DecisionController } from '../src/queue/decision-controller';
import { EventFollower } from '../src/queue/event-follower';
import { QueueController } from '../src/queue/queue-controller';
import { EventPanel, HomePanel, MenuCount } from '../src/queue/slots';
import { requestSettingsForm } from '../src/settings/request-settings-form';

const view = { permission: 'requests:view' };
const decide = { permission: 'requests:decide' };

const queue: ModuleConfig = {
  settings: { acl: { allow: { 'requests:view': ['staff'], 'requests:decide': ['manager'] } } },
  routes: [
    ...routesTo(QueueController, {
      'request-queue': { path: '/admin/requests', get: 'pending', ...view },
      'request-queue.scheduled': { path: '/admin/requests/scheduled', get: 'scheduled', ...view },
      'request-queue.all': { path: '/admin/requests/all', get: 'all', ...view },
      'request-queue.show': { path: '/admin/requests/view/:id', get: 'show', ...view },
      'request-queue.poll': { path: '/admin/requests/poll', get: 'poll', background: true, ...view },
      'request-queue.count': { path: '/admin/requests/count', get: 'count', background: true, ...view },
      'request-queue.config': {
        path: '/admin/requests/config',
        get: 'settingsMoved',
        permission: 'settings:view',
      },
    }),
    ...routesTo(DecisionController, {
      'request-queue.schedule': { path: '/admin/requests/schedule/:id', post: 'schedule', ...decide },
      'request-queue.link': { path: '/admin/requests/link/:id', post: 'link', ...decide },
      'request-queue.decline': {
        path: '/admin/requests/decline/:id',
        get: 'declineForm',
        post: 'decline',
        ...decide,
      },
      'request-queue.reopen': { path: '/admin/requests/reopen/:id', post: 'reopen', ...decide },
      'request-queue.dismiss': { path: '/admin/requests/dismiss/:id', post: 'dismissAlert', ...view },
    }),
  ],
  listeners: [listener(eventChanged, EventFollower, 'onChange')],
  contributions: [
    navigation.add({ label: 'Requests', route: 'request-queue', order: 20 }),
    slots.add(
      { slot: 'menu.request-queue', filler: MenuCount },
      { slot: 'home.attention', filler: HomePanel },
      { slot: 'event.aside', filler: EventPanel },
    ),
  ],
};

export const office = combine(
  queue,
  settingsPage(
    {
      route: 'request-settings',
      path: '/admin/configuration/requests',
      label: 'Requests and automatic updates',
      order: 92,
    },
    () => requestSettingsForm,
  ),
);
