import { enclosers } from '#admin';
import { entities, migrations, settingsPage } from '#core';
import { combine, dispatchErrorEvent, listener, middleware, type ModuleConfig, routesTo, slots } from '#mvc';
import { PersonalLinks1797811201000 } from '../src/personal-page/1797811201000-personal-links';
import { DeadLinks1798156801000 } from '../src/personal-page/1798156801000-dead-links';
import { LinkDesk } from '../src/personal-page/link-desk';
import { LinksController } from '../src/personal-page/links-controller';
import { keepsAddressesPrivate } from '../src/personal-page/middleware';
import { PageController } from '../src/personal-page/page-controller';
import { PageLinkEncloser } from '../src/personal-page/page-link-encloser';
import { PersonalLink } from '../src/personal-page/personal-link';
import { Visits } from '../src/personal-page/visits';
import { staffingSettingsForm } from '../src/settings/staffing-settings';

const links = '/admin/interpreters/links/:id';

const page: ModuleConfig = {
  settings: {
    acl: {
      allow: {
        'personal-page:use': ['anonymous'],
        'personal-links:manage': ['staff'],
        'personal-links:show': ['manager'],
      },
    },
  },
  routes: [
    ...routesTo(PageController, {
      'personal-page': { path: '/my/:token', get: 'show', post: 'confirm', permission: 'personal-page:use' },
    }),
    ...routesTo(LinksController, {
      'personal-links.mail': { path: `${links}/mail`, post: 'mail', permission: 'personal-links:manage' },
      'personal-links.revoke': {
        path: `${links}/revoke`,
        post: 'revoke',
        permission: 'personal-links:manage',
      },
      'personal-links.show': { path: `${links}/show`, post: 'show', permission: 'personal-links:show' },
    }),
  ],
  listeners: [listener(dispatchErrorEvent, Visits, 'onError')],
  contributions: [
    entities.add(PersonalLink),
    migrations.add(PersonalLinks1797811201000, DeadLinks1798156801000),
    middleware.add(keepsAddressesPrivate),
    enclosers.add(PageLinkEncloser),
    slots.add({ slot: 'interpreter.aside', filler: LinkDesk }),
  ],
};

export const personalPage = combine(
  page,
  settingsPage(
    { route: 'staffing-settings', path: '/admin/configuration/staffing', label: 'Staffing', order: 98 },
    () => staffingSettingsForm,
  ),
);
