import path from 'node:path';
import { type ModuleConfig, navigation, templatePaths } from '#mvc';
import { routes } from './routes';
import { services } from './services';

export const config: ModuleConfig = {
  settings: {
    acl: {
      allow: {
        'schedule:view': ['staff'],
        'events:edit': ['staff'],
        'events:staff': ['staff'],
        'events:delete': ['staff'],
        'defendants:look-up': ['staff'],
        'accounts:view': ['staff'],
        'accounts:unlock': ['manager'],
        'settings:view': ['manager'],
        'settings:edit': ['administrator'],
      },
    },
  },

  services,
  routes,

  contributions: [
    templatePaths.add(path.join(__dirname, '../view')),
    navigation.add(
      { label: 'Schedule', route: 'schedule', order: 10 },
      { label: 'Deleted events', route: 'events.deleted', group: 'Office', order: 80 },
      { label: 'Accounts', route: 'accounts.list', group: 'Office', order: 85 },
      { label: 'Settings', route: 'settings.show', group: 'Office', order: 90 },
    ),
  ],
};
