import { jobs, Registration, settingsPage } from '#core';
import { combine, type ModuleConfig, navigation, slots } from '#mvc';
import { accountSettingsForm } from '../src/accounts/account-settings-form';
import { ApprovalsPanel } from '../src/accounts/approvals-panel';
import { DormancyJob } from '../src/accounts/dormancy-job';
import { routes } from './account-routes';

const pages: ModuleConfig = {
  settings: {
    acl: {
      allow: { 'accounts:view': ['staff'], 'accounts:unlock': ['manager'], 'accounts:edit': ['manager'] },
    },
  },
  routes,
  contributions: [
    navigation.add({ label: 'Accounts', route: 'accounts.list', group: 'Office', order: 85 }),
    slots.add(
      { slot: 'home.attention', filler: ApprovalsPanel },
      { slot: 'accounts.above', filler: ApprovalsPanel },
    ),
    jobs.add({ name: 'ghost accounts', job: DormancyJob, at: '03:00', weekday: 1 }),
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
