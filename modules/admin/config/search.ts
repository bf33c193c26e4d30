import { CourtClock, migrations } from '#core';
import { factoryWith, type ModuleConfig, navigation, Router, routesTo, slots } from '#mvc';
import { Annotations } from '../src/annotations/annotations';
import { CaseTables1797811200400 } from '../src/cases/1797811200400-case-tables';
import { CaseController } from '../src/cases/case-controller';
import { Cases } from '../src/cases/cases';
import { EventSearch } from '../src/search/event-search';
import { QuickSearch } from '../src/search/quick-search';
import { QuickSearchController } from '../src/search/quick-search-controller';
import { SearchBox } from '../src/search/search-box';
import { SearchController } from '../src/search/search-controller';
import { SearchForm } from '../src/search/search-form';

const view = { permission: 'search:view' };

export const search: ModuleConfig = {
  settings: { acl: { allow: { 'search:view': ['staff'] } } },
  services: [
    factoryWith(SearchController, SearchForm, EventSearch, Annotations, Router),
    factoryWith(QuickSearchController, QuickSearch, Router),
    factoryWith(CaseController, Cases, EventSearch, Annotations, CourtClock, Router),
  ],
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
