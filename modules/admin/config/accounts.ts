import { AccountManager, Accounts } from '#core';
import { factoryWith, type ModuleConfig, navigation, Router, routesTo } from '#mvc';
import { AccountsController } from '../src/accounts/accounts-controller';

export const accounts: ModuleConfig = {
  settings: { acl: { allow: { 'accounts:view': ['staff'], 'accounts:unlock': ['manager'] } } },
  services: [factoryWith(AccountsController, Accounts, AccountManager, Router)],
  routes: routesTo(AccountsController, {
    'accounts.list': { path: '/admin/users', get: 'list', permission: 'accounts:view' },
    'accounts.unlock': { path: '/admin/users/unlock/:id', post: 'unlock', permission: 'accounts:unlock' },
  }),
  contributions: [navigation.add({ label: 'Accounts', route: 'accounts.list', group: 'Office', order: 85 })],
};
