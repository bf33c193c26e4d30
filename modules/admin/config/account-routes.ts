import { routesTo } from '#mvc';
import { AccountController } from '../src/accounts/account-controller';
import { AccountsController } from '../src/accounts/accounts-controller';
import { EditAccountController } from '../src/accounts/edit-account-controller';
import { DormantAccountsController } from '../src/accounts/dormant-accounts-controller';
import { InvitationController } from '../src/accounts/invitation-controller';
import { StandingController } from '../src/accounts/standing-controller';

const view = { permission: 'accounts:view' };
const edit = { permission: 'accounts:edit' };

export const routes = [
  ...routesTo(AccountsController, {
    'accounts.list': { path: '/admin/users', get: 'list', ...view },
    'accounts.export': { path: '/admin/users.:format', get: 'export', ...edit },
  }),
  ...routesTo(AccountController, {
    'accounts.show': { path: '/admin/users/:id', get: 'show', ...view },
    'accounts.of-person': { path: '/admin/users/person/:id', get: 'ofPerson', ...view },
    'accounts.edit-of-person': { path: '/admin/users/edit/person/:id', get: 'editOfPerson', ...edit },
  }),
  ...routesTo(InvitationController, {
    'accounts.add': { path: '/admin/users/add', get: 'form', post: 'invite', ...edit },
    'accounts.add-person': { path: '/admin/users/add/person/:id', get: 'form', post: 'invite', ...edit },
  }),
  ...routesTo(EditAccountController, {
    'accounts.edit': { path: '/admin/users/edit/:id', get: 'form', post: 'update', ...edit },
  }),
  ...routesTo(StandingController, {
    'accounts.unlock': { path: '/admin/users/unlock/:id', post: 'unlock', permission: 'accounts:unlock' },
    'accounts.approve': { path: '/admin/users/approve/:id', post: 'approve', ...edit },
    'accounts.chambers': { path: '/admin/users/chambers/:id', post: 'decideChambers', ...edit },
    'accounts.resend': { path: '/admin/users/resend/:id', post: 'resend', ...edit },
    'accounts.disable': { path: '/admin/users/disable/:id', post: 'disable', ...edit },
    'accounts.retire': { path: '/admin/users/retire/:id', post: 'retire', ...edit },
    'accounts.enable': { path: '/admin/users/enable/:id', post: 'enable', ...edit },
    'accounts.keep': { path: '/admin/users/keep/:id', post: 'keep', ...edit },
    'accounts.delete': { path: '/admin/users/delete/:id', post: 'delete', ...edit },
  }),
  ...routesTo(DormantAccountsController, {
    'accounts.ghosts': { path: '/admin/users/ghosts', get: 'list', ...edit },
  }),
];
