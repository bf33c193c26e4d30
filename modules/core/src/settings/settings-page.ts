import { factory, type Locator, type ModuleConfig, navigation, routesTo } from '#mvc';
import { Settings } from './settings';
import { SettingsController, type SettingsForm } from './settings-controller';

interface Place {
  readonly route: string;
  readonly path: string;
  /** In the Settings menu. */
  readonly label: string;
  readonly order: number;
}

/** The routes, controller and menu item of a page that managers read and administrators save. */
export function settingsPage<T extends object>(
  { route, path, label, order }: Place,
  formOf: (get: Locator) => SettingsForm<T>,
): ModuleConfig {
  // A service is known by its class, so each page needs one of its own.
  class Controller extends SettingsController<T> {}
  return {
    services: [factory(Controller, (get) => new Controller(formOf(get), get(Settings)))],
    routes: [
      ...routesTo(Controller, { [route]: { path, get: 'show', permission: 'settings:view' } }),
      ...routesTo(Controller, { [route]: { path, post: 'save', permission: 'settings:edit' } }),
    ],
    contributions: [navigation.add({ label, route, group: 'Settings', order })],
  };
}
