import { History } from '#core';
import { factory, type Locator, type ModuleConfig, Router, routesTo, type Token } from '#mvc';
import type { RecordKind } from '../record-kind';
import { Records } from '../records';
import { BrowsingController } from './browsing-controller';
import { EditingController } from './editing-controller';
import { Screen } from './screen';
import type { Tailoring } from './tailoring';
import { Tallies } from './tallies';

export const VIEW = { permission: 'records:view' };
export const EDIT = { permission: 'records:edit' };

/** The routes and controllers that list, export, show, add, edit and delete one kind of record. */
export function screensFor<Details>(
  kind: RecordKind<Details>,
  tailoring?: Token<Tailoring<Details>>,
): ModuleConfig {
  // A service is known by its class, so each kind needs classes of its own.
  class Browsing extends BrowsingController<Details> {}
  class Editing extends EditingController<Details> {}

  const { name, path } = kind;
  const screen = (get: Locator): Screen<Details> =>
    new Screen(kind, tailoring ? get(tailoring) : {}, get(Router));
  return {
    services: [
      factory(Browsing, (get) => new Browsing(screen(get), get(Records), get(Tallies), get(History))),
      factory(Editing, (get) => new Editing(screen(get), get(Records), get(History))),
    ],
    routes: [
      ...routesTo(Browsing, {
        [`${name}.list`]: { path, get: 'list', ...VIEW },
        [`${name}.export`]: { path: `${path}.:format`, get: 'export', ...VIEW },
        [`${name}.show`]: { path: `${path}/:id`, get: 'show', ...VIEW },
      }),
      ...routesTo(Editing, {
        [`${name}.add`]: { path: `${path}/add`, get: 'add', post: 'create', ...EDIT },
        [`${name}.edit`]: { path: `${path}/edit/:id`, get: 'edit', post: 'update', ...EDIT },
        [`${name}.delete`]: { path: `${path}/delete/:id`, post: 'delete', ...EDIT },
      }),
    ],
  };
}
