import { entities, migrations } from '#core';
import { dispatchErrorEvent, factoryWith, listener, middleware, type ModuleConfig, routesTo } from '#mvc';
import { PersonalLinks1797811201000 } from '../src/personal-page/1797811201000-personal-links';
import { PageController } from '../src/personal-page/page-controller';
import { PersonalLink } from '../src/personal-page/personal-link';
import { keepsAddressesPrivate } from '../src/personal-page/private-addresses';
import { Visits } from '../src/personal-page/visits';

const use = { permission: 'personal-page:use' };

export const personalPage: ModuleConfig = {
  settings: { acl: { allow: { 'personal-page:use': ['anonymous'] } } },
  services: [factoryWith(PageController, Visits)],
  routes: routesTo(PageController, { 'personal-page': { path: '/my/:token', get: 'show', ...use } }),
  listeners: [listener(dispatchErrorEvent, Visits, 'onError')],
  contributions: [
    entities.add(PersonalLink),
    migrations.add(PersonalLinks1797811201000),
    middleware.add(keepsAddressesPrivate),
  ],
};
