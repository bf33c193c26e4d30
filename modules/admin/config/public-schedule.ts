import { settingsPage } from '#core';
import { combine, listener, type ModuleConfig, navigation, routeEvent, routesTo } from '#mvc';
import { lobbySettingsForm } from '../src/public-schedule/lobby-settings';
import { OnSiteVisitors, publicScheduleSettings, VIEW } from '../src/public-schedule/on-site-visitors';
import { PublicScheduleController } from '../src/public-schedule/public-schedule-controller';

const permission = VIEW;

const pages: ModuleConfig = {
  sections: [publicScheduleSettings],
  settings: {
    publicSchedule: { networks: [] },
    acl: { allow: { [VIEW]: ['submitter', 'staff'], 'public-schedule:menu': ['submitter'] } },
  },
  routes: [
    ...routesTo(PublicScheduleController, {
      'public-schedule': { path: '/schedule', get: 'day', permission },
      // A name for the menu alone, which the office doesn't need beside its own schedule. The route above answers first.
      'public-schedule.menu': { path: '/schedule', get: 'day', permission: 'public-schedule:menu' },
      'public-schedule.day': { path: '/schedule/:year/:month/:day', get: 'day', permission },
      'public-schedule.language': { path: '/schedule/:year/:month/:day/:language', get: 'day', permission },
      'public-schedule.go': { path: '/schedule/go', get: 'go', permission },
      'public-schedule.lobby': { path: '/schedule/lobby', get: 'lobby', permission },
      'public-schedule.lobby-rows': {
        path: '/schedule/lobby/rows',
        get: 'lobbyRows',
        permission,
        background: true,
      },
    }),
  ],
  // After authentication, and before the ACL.
  listeners: [listener(routeEvent, OnSiteVisitors, 'admit', 201)],
  contributions: [navigation.add({ label: 'Schedule', route: 'public-schedule.menu', order: 40 })],
};

export const publicSchedule = combine(
  pages,
  settingsPage(
    {
      route: 'public-schedule.settings',
      path: '/admin/configuration/lobby',
      label: 'Lobby screen',
      order: 97,
    },
    (get) => lobbySettingsForm(get(OnSiteVisitors)),
  ),
);
