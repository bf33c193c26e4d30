import { migrations } from '#core';
import { type ModuleConfig, navigation, routesTo, slots } from '#mvc';
import { CaseTables1797811200400 } from '../src/cases/1797811200400-case-tables';
import { CaseController } from '../src/cases/case-controller';
import { QuickSearchController } from '../src/search/quick-search-controller';
import { SearchBox } from '../src/search/search-box';
import { SearchController } from '../src/search/search-controller';

const view = { permission: 'search:view' };

export const search: ModuleConfig = {
  settings: { acl: { allow: { 'search:view': ['staff'] } } },
  routes: [
    ...routesTo(SearchController, {
      search: { path: '/admin/search', get: 'show', ...view },
      'search.export': { path: '/admin/search/events.:format', get: 'export', ...view },
      'search.docket': { path: '/admin/search/docket/:docket', get: 'byDocket', ...view },
      'search.clear': { path: '/admin/search/clear', get: 'clear', ...view },
    }),
    ...routesTo(QuickSearchController, {
      'search.quick': { path: '/admin/search/quick', get: 'find', ...view },
    }),
    ...routesTo(CaseController, {
      'cases.show': { path: '/admin/cases/:docket', get: 'show', ...view },
      'cases.annotations': { path: '/admin/docket-annotations/:docket', get: 'moved', ...view },
    }),
  ],
  contributions: [
    migrations.add(CaseTables1797811200400),
    navigation.add({ label: 'Search', route: 'search', order: 25 }),
    slots.add({ slot: 'layout.navbar', filler: SearchBox }),
  ],
};
