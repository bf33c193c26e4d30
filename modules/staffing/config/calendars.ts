import { enclosers } from '#admin';
import { entities, migrations, settingsPage } from '#core';
import { combine, listener, type ModuleConfig, navigation, routesTo, slots } from '#mvc';
import { eventChanged } from '#scheduling';
import { CalendarTables1797811201101 } from '../src/calendars/1797811201101-calendar-tables';
import { CalendarAttachment } from '../src/calendars/calendar-attachment';
import { CalendarEntries } from '../src/calendars/calendar-entries';
import { calendarSettingsForm } from '../src/calendars/calendar-settings';
import { CalendarEntry, OfficeFeed } from '../src/calendars/entities';
import { FeedController } from '../src/calendars/feed-controller';
import { FeedSection } from '../src/calendars/feed-section';
import { SubscriptionController } from '../src/calendars/subscription-controller';

const byKey = { permission: 'calendars:fetch', background: true };
const subscribe = { permission: 'calendars:subscribe' };

const routes = [
  ...routesTo(FeedController, {
    'calendars.interpreter-feed': { path: '/calendar/:key/assignments.ics', get: 'interpreter', ...byKey },
    'calendars.office-feed': { path: '/calendar/:key/schedule.ics', get: 'office', ...byKey },
  }),
  ...routesTo(SubscriptionController, {
    'calendars.subscription': { path: '/admin/calendar-feed', get: 'show', post: 'issue', ...subscribe },
    'calendars.revoke-own': { path: '/admin/calendar-feed/revoke', post: 'revokeOwn', ...subscribe },
    'calendars.revoke': {
      path: '/admin/calendar-feed/revoke/:id',
      post: 'revokeAnothers',
      permission: 'calendars:revoke',
    },
  }),
];

const feeds: ModuleConfig = {
  settings: {
    acl: {
      allow: {
        'calendars:fetch': ['anonymous'],
        'calendars:subscribe': ['staff'],
        'calendars:revoke': ['manager'],
      },
    },
  },
  routes,
  // Before any listener that might mail the interpreter who was taken off.
  listeners: [listener(eventChanged, CalendarEntries, 'followTeam', 50)],
  contributions: [
    entities.add(CalendarEntry, OfficeFeed),
    migrations.add(CalendarTables1797811201101),
    enclosers.add(CalendarAttachment),
    slots.add({ slot: 'personal-page.sections', filler: FeedSection }),
    navigation.add({ label: 'Calendar feed', route: 'calendars.subscription', group: 'Staffing', order: 38 }),
  ],
};

export const calendars = combine(
  feeds,
  settingsPage(
    {
      route: 'calendars.settings',
      path: '/admin/configuration/calendars',
      label: 'Availability and calendars',
      order: 99,
    },
    () => calendarSettingsForm,
  ),
);
