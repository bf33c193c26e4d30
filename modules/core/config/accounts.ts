import { dispatchErrorEvent, listener, listeningEvent, type ModuleConfig, routeEvent, slots } from '#mvc';
import { SpentLinks } from '../src/access/spent-links';
import { AccountLink } from '../src/accounts/account-link';
import { restoredEvent } from '../src/backup/restored-event';
import { entities, migrations } from '../src/database/database-settings';
import { AccountsSeeder } from '../src/demo/accounts-seeder';
import { demoSeeders } from '../src/demo/demo-data';
import { jobs } from '../src/jobs/job';
import { ClearSecrets } from '../src/keys/clear-secrets';
import { MissingKey } from '../src/keys/missing-key';
import { AccountTables1797811200100 } from '../src/migrations/1797811200100-account-tables';
import { SealedSecrets1798156800000 } from '../src/migrations/1798156800000-sealed-secrets';
import { SecondFactor } from '../src/second-factor/second-factor';
import { SecondFactorRule } from '../src/second-factor/second-factor-rule';
import { LinkController } from '../src/self-service/link-controller';
import { ProfileController } from '../src/self-service/profile-controller';
import { Registration } from '../src/self-service/registration';
import { accountRoutes } from './account-routes';

export const accounts: ModuleConfig = {
  settings: {
    security: { evenPaceMs: 250, mailLimit: { minutes: 60, perAddress: 100, perRecipient: 5 } },
    acl: { allow: { 'profile:edit': ['submitter', 'staff'] } },
  },
  environment: { OFFICE_KEY_FILE: 'security.keyFile' },
  routes: accountRoutes,
  listeners: [
    listener(routeEvent, SecondFactorRule, 'enforce', 50),
    listener(dispatchErrorEvent, LinkController, 'onError'),
    listener(listeningEvent, ClearSecrets, 'encryptIfPossible', 100),
    listener(restoredEvent, MissingKey, 'afterRestore'),
  ],
  contributions: [
    entities.add(AccountLink, SecondFactor),
    migrations.add(AccountTables1797811200100, SealedSecrets1798156800000),
    demoSeeders.add(AccountsSeeder),
    slots.add(
      { slot: 'layout.account', filler: ProfileController },
      { slot: 'home.urgent', filler: MissingKey },
    ),
    jobs.add(
      { name: 'abandoned registrations', job: Registration, at: '03:10' },
      { name: 'spent links', job: SpentLinks, at: '03:12' },
    ),
  ],
};
