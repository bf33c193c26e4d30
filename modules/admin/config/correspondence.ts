import { Catalog, entities, mailFailedEvent, mailResentEvent, migrations, settingsPage } from '#core';
import {
  combine,
  Contributions,
  factory,
  listener,
  type ModuleConfig,
  navigation,
  routesTo,
  slots,
} from '#mvc';
import { BatchController } from '../src/correspondence/batch/batch-controller';
import { ProgressController } from '../src/correspondence/batch/progress-controller';
import { StopController } from '../src/correspondence/batch/stop-controller';
import { EventMailController } from '../src/correspondence/event/event-mail-controller';
import { MailButton, MailPanel } from '../src/correspondence/event/event-slots';
import { MailFollower } from '../src/correspondence/event/mail-follower';
import { UntoldPanel } from '../src/correspondence/event/untold-panel';
import { WordOfMouthController } from '../src/correspondence/event/word-of-mouth-controller';
import { CorrespondenceTables1797811200500 } from '../src/correspondence/migrations/1797811200500-correspondence-tables';
import { RosterButton } from '../src/correspondence/roster/roster-button';
import { RosterController } from '../src/correspondence/roster/roster-controller';
import { enclosers, Enclosures } from '../src/correspondence/sending/enclosures';
import { Mailing } from '../src/correspondence/sending/mailing';
import { templatesForm } from '../src/correspondence/wording/templates-form';

const send = { permission: 'correspondence:send' };
const batch = { permission: 'correspondence:batch' };

const routes = [
  ...routesTo(EventMailController, {
    'correspondence.event': { path: '/admin/schedule/email/:id', get: 'form', post: 'submit', ...send },
  }),
  ...routesTo(WordOfMouthController, {
    'correspondence.told': {
      path: '/admin/schedule/told/:id',
      post: 'record',
      permission: 'events:staff',
    },
  }),
  ...routesTo(RosterController, {
    'correspondence.roster': { path: '/admin/interpreters/send-list', get: 'form', post: 'submit', ...send },
  }),
  ...routesTo(BatchController, {
    'correspondence.batch': { path: '/admin/email/batch', get: 'form', post: 'submit', ...batch },
  }),
  ...routesTo(StopController, {
    'correspondence.stop': { path: '/admin/email/batch/:id/stop', post: 'stop', ...batch },
  }),
  ...routesTo(ProgressController, {
    'correspondence.overview': { path: '/admin/email', get: 'overview', ...batch },
    'correspondence.progress': { path: '/admin/email/batch/:id', get: 'show', ...batch },
    'correspondence.poll': { path: '/admin/email/progress/:id', get: 'poll', background: true, ...batch },
  }),
];

const pages: ModuleConfig = {
  settings: { acl: { allow: { 'correspondence:send': ['staff'], 'correspondence:batch': ['manager'] } } },
  routes,
  services: [
    factory(Enclosures, (get) => new Enclosures(get(Contributions).to(enclosers).map(get), get(Catalog))),
  ],
  listeners: [
    listener(mailFailedEvent, MailFollower, 'afterFailure'),
    listener(mailResentEvent, MailFollower, 'afterResending'),
  ],
  contributions: [
    entities.add(Mailing),
    migrations.add(CorrespondenceTables1797811200500),
    slots.add(
      { slot: 'event.actions', filler: MailButton },
      { slot: 'event.aside', filler: MailPanel },
      { slot: 'roster.actions', filler: RosterButton },
      { slot: 'home.attention', filler: UntoldPanel },
    ),
    navigation.add({ label: 'Batch mail', route: 'correspondence.overview', group: 'Office', order: 74 }),
  ],
};

export const correspondence = combine(
  pages,
  settingsPage(
    {
      route: 'correspondence.templates',
      path: '/admin/configuration/mail',
      label: 'Mail templates',
      order: 93,
    },
    () => templatesForm,
  ),
);
