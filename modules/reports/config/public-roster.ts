import { type ModuleConfig, navigation, routesTo } from '#mvc';
import { PublicRosterController } from '../src/public-roster/public-roster-controller';
import { PublishingController } from '../src/public-roster/publishing-controller';

const permission = 'public-roster:view';
const path = '/admin/configuration/reports';

export const publicRoster: ModuleConfig = {
  settings: { acl: { allow: { [permission]: ['anonymous'] } } },
  routes: [
    ...routesTo(PublicRosterController, {
      'public-roster.show': { path: '/interpreters', get: 'show', permission },
      'public-roster.json': { path: '/interpreters.json', get: 'data', permission, background: true },
    }),
    ...routesTo(PublishingController, {
      'public-roster.settings': { path, get: 'show', permission: 'settings:view' },
    }),
    ...routesTo(PublishingController, {
      'public-roster.settings': { path, post: 'save', permission: 'settings:edit' },
      'public-roster.states': { path: `${path}/states`, post: 'saveStates', permission: 'settings:edit' },
    }),
  ],
  contributions: [
    navigation.add({ label: 'Public roster', route: 'public-roster.settings', group: 'Settings', order: 96 }),
  ],
};
