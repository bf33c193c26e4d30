import { type ModuleConfig, navigation } from '#mvc';
import { routes } from './schedule-routes';

export const schedule: ModuleConfig = {
  settings: {
    acl: {
      allow: {
        'schedule:view': ['staff'],
        'events:edit': ['staff'],
        'events:staff': ['staff'],
        'events:delete': ['staff'],
      },
    },
  },
  routes,
  contributions: [
    navigation.add(
      { label: 'Schedule', route: 'schedule', order: 10 },
      { label: 'Deleted events', route: 'events.deleted', group: 'Office', order: 80 },
    ),
  ],
};
