import { Catalog, CourtClock, Database, defendantLinks, DefendantNames, History } from '#core';
import { Contributions, factory, factoryWith, type ModuleConfig, navigation, Router, routesTo } from '#mvc';
import { DefendantsController } from '../src/defendants/defendants-controller';
import { NameDirectory } from '../src/defendants/name-directory';
import { NameUses } from '../src/defendants/name-uses';
import { NameWriter } from '../src/defendants/name-writer';
import { NamesController } from '../src/defendants/names-controller';
import { RenameController } from '../src/defendants/rename-controller';
import { Renaming } from '../src/defendants/renaming';

const base = '/admin/defendants';
const lookUp = { permission: 'defendants:look-up' };
const edit = { permission: 'defendants:edit' };

export const defendants: ModuleConfig = {
  settings: { acl: { allow: { 'defendants:look-up': ['staff'], 'defendants:edit': ['staff'] } } },
  services: [
    factory(NameUses, (get) => new NameUses(get(Database), get(Contributions).to(defendantLinks))),
    factoryWith(DefendantsController, DefendantNames),
    factoryWith(NamesController, NameDirectory, NameWriter, Router),
    factoryWith(RenameController, NameDirectory, NameUses, Renaming, Catalog, History, CourtClock, Router),
  ],
  routes: [
    ...routesTo(DefendantsController, {
      'defendants.suggest': { path: '/defendants/autocomplete', get: 'suggest', background: true, ...lookUp },
    }),
    ...routesTo(NamesController, {
      'defendants.list': { path: base, get: 'list', ...edit },
      'defendants.add': { path: `${base}/add`, get: 'form', post: 'create', ...edit },
      'defendants.delete': { path: `${base}/delete/:id`, post: 'delete', ...edit },
    }),
    ...routesTo(RenameController, {
      'defendants.edit': { path: `${base}/edit/:id`, get: 'form', post: 'update', ...edit },
    }),
  ],
  contributions: [
    navigation.add({ label: 'Defendants’ names', route: 'defendants.list', group: 'Records', order: 56 }),
  ],
};
