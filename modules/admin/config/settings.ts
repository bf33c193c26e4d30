import { settingsPage } from '#core';
import { combine } from '#mvc';
import { officeForm } from '../src/settings/office-form';

export const settings = combine(
  { settings: { acl: { allow: { 'settings:view': ['manager'], 'settings:edit': ['administrator'] } } } },
  settingsPage(
    { route: 'settings.show', path: '/admin/configuration', label: 'Court and office', order: 90 },
    () => officeForm,
  ),
);
