import { settingsPage } from '#core';
import { combine, routesTo } from '#mvc';
import { PublicStatisticsController } from '../src/public-statistics/public-statistics-controller';
import { statisticsForm } from '../src/public-statistics/statistics-settings';

const permission = 'public-statistics:view';

export const publicStatistics = combine(
  {
    settings: { acl: { allow: { [permission]: ['anonymous'] } } },
    routes: routesTo(PublicStatisticsController, {
      'public-statistics.json': { path: '/statistics.json', get: 'data', permission, background: true },
    }),
  },
  settingsPage(
    {
      route: 'public-statistics.settings',
      path: '/admin/configuration/statistics',
      label: 'Public statistics',
      order: 96,
    },
    () => statisticsForm,
  ),
);
