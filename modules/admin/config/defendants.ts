import { type ModuleConfig, navigation, routesTo } from '#mvc';
import { DefendantsController } from '../src/defendants/defendants-controller';
import { NamesController } from '../src/defendants/names-controller';
import { RenameController } from '../src/defendants/rename-controller';

const base = '/admin/defendants';
const lookUp = { permission: 'defendants:look-up' };
const edit = { permission: 'defendants:edit' };

export const defendants: ModuleConfig = {
  settings: { acl: { allow: { 'defendants:look-up': ['staff'], 'defendants:edit': ['staff'] } } },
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
