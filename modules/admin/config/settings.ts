import { Settings } from '#core';
import { factoryWith, type ModuleConfig, navigation, Router, routesTo } from '#mvc';
import { SettingsController } from '../src/settings/settings-controller';

const path = '/admin/configuration';

export const settings: ModuleConfig = {
  settings: { acl: { allow: { 'settings:view': ['manager'], 'settings:edit': ['administrator'] } } },
  services: [factoryWith(SettingsController, Settings, Router)],
  routes: [
    ...routesTo(SettingsController, { 'settings.show': { path, get: 'show', permission: 'settings:view' } }),
    ...routesTo(SettingsController, { 'settings.show': { path, post: 'save', permission: 'settings:edit' } }),
  ],
  contributions: [
    navigation.add({ label: 'Court and office', route: 'settings.show', group: 'Settings', order: 90 }),
  ],
};
