import {
  AccountRecords,
  Accounts,
  Acl,
  Catalog,
  CourtClock,
  History,
  jobs,
  Registration,
  Settings,
  settingsPage,
} from '#core';
import { combine, factoryWith, type ModuleConfig, navigation, Router, slots } from '#mvc';
import { AccountController } from '../src/accounts/account-controller';
import { AccountEditor } from '../src/accounts/account-editor';
import { AccountForm } from '../src/accounts/account-form';
import { AccountList } from '../src/accounts/account-list';
import { accountSettingsForm } from '../src/accounts/account-settings-form';
import { AccountSheet } from '../src/accounts/account-sheet';
import { AccountsController } from '../src/accounts/accounts-controller';
import { ApprovalsPanel } from '../src/accounts/approvals-panel';
import { EditAccountController } from '../src/accounts/edit-account-controller';
import { GhostJob } from '../src/accounts/ghost-job';
import { Ghosts } from '../src/accounts/ghosts';
import { GhostsController } from '../src/accounts/ghosts-controller';
import { InvitationController } from '../src/accounts/invitation-controller';
import { Standing } from '../src/accounts/standing';
import { StandingController } from '../src/accounts/standing-controller';
import { routes } from './account-routes';

const pages: ModuleConfig = {
  settings: {
    acl: {
      allow: { 'accounts:view': ['staff'], 'accounts:unlock': ['manager'], 'accounts:edit': ['manager'] },
    },
  },
  routes,
  services: [
    factoryWith(AccountsController, AccountList, Catalog, Acl, CourtClock),
    factoryWith(AccountController, Accounts, AccountSheet, Router),
    factoryWith(InvitationController, AccountForm, AccountEditor, AccountRecords, Router),
    factoryWith(EditAccountController, Accounts, AccountForm, AccountEditor, History, Router),
    factoryWith(StandingController, Standing, Router),
    factoryWith(GhostsController, Ghosts, Settings),
  ],
  contributions: [
    navigation.add({ label: 'Accounts', route: 'accounts.list', group: 'Office', order: 85 }),
    slots.add(
      { slot: 'home.attention', filler: ApprovalsPanel },
      { slot: 'accounts.above', filler: ApprovalsPanel },
    ),
    jobs.add({ name: 'ghost accounts', job: GhostJob, at: '03:00', weekday: 1 }),
  ],
};

export const accounts = combine(
  pages,
  settingsPage(
    {
      route: 'accounts.settings',
      path: '/admin/configuration/accounts',
      label: 'Accounts and sign-in',
      order: 91,
    },
    (get) => accountSettingsForm(get(Registration)),
  ),
);
