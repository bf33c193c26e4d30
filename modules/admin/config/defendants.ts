import { DefendantNames } from '#core';
import { factoryWith, type ModuleConfig, routesTo } from '#mvc';
import { DefendantsController } from '../src/defendants/defendants-controller';

export const defendants: ModuleConfig = {
  settings: { acl: { allow: { 'defendants:look-up': ['staff'] } } },
  services: [factoryWith(DefendantsController, DefendantNames)],
  routes: routesTo(DefendantsController, {
    'defendants.suggest': {
      path: '/defendants/autocomplete',
      get: 'suggest',
      permission: 'defendants:look-up',
      background: true,
    },
  }),
};
