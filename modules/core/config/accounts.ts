import {
  dispatchErrorEvent,
  factoryWith,
  listener,
  listeningEvent,
  type ModuleConfig,
  routeEvent,
  Router,
  slots,
} from '#mvc';
import { SpentLinks } from '../src/access/spent-links';
import { AccountLink } from '../src/accounts/account-link';
import { AccountLinks } from '../src/accounts/account-links';
import { Accounts } from '../src/accounts/accounts';
import { Authentication } from '../src/authentication/authentication';
import { EvenPace } from '../src/authentication/even-pace';
import { PasswordCheck } from '../src/authentication/password-check';
import { restoredEvent } from '../src/backup/restored-event';
import { entities, migrations } from '../src/database/database-settings';
import { AccountsSeeder } from '../src/demo/accounts-seeder';
import { demoSeeders } from '../src/demo/demo-data';
import { History } from '../src/history/history';
import { jobs } from '../src/jobs/job';
import { ClearSecrets } from '../src/keys/clear-secrets';
import { MissingKey } from '../src/keys/missing-key';
import { AccountTables1797811200100 } from '../src/migrations/1797811200100-account-tables';
import { SealedSecrets1798156800000 } from '../src/migrations/1798156800000-sealed-secrets';
import { Catalog } from '../src/records/catalog';
import { SecondFactor } from '../src/second-factor/second-factor';
import { SecondFactorController } from '../src/second-factor/second-factor-controller';
import { SecondFactorRule } from '../src/second-factor/second-factor-rule';
import { SecondFactors } from '../src/second-factor/second-factors';
import { SecondStep } from '../src/second-factor/second-step';
import { SecondStepController } from '../src/second-factor/second-step-controller';
import { AddressChange } from '../src/self-service/address-change';
import { Admission } from '../src/self-service/admission';
import { LinkController } from '../src/self-service/link-controller';
import { Profile } from '../src/self-service/profile';
import { ProfileController } from '../src/self-service/profile-controller';
import { ProfileForm } from '../src/self-service/profile-form';
import { Recovery } from '../src/self-service/recovery';
import { RecoveryController } from '../src/self-service/recovery-controller';
import { Registration } from '../src/self-service/registration';
import { RegistrationController } from '../src/self-service/registration-controller';
import { Settings } from '../src/settings/settings';
import { accountRoutes } from './account-routes';

export const accounts: ModuleConfig = {
  settings: {
    security: { evenPaceMs: 250, mailLimit: { minutes: 60, perAddress: 100, perRecipient: 5 } },
    acl: { allow: { 'profile:edit': ['submitter', 'staff'] } },
  },
  environment: { OFFICE_KEY_FILE: 'security.keyFile' },
  routes: accountRoutes,
  services: [
    factoryWith(RegistrationController, Registration, Catalog, Settings, EvenPace, Router),
    factoryWith(RecoveryController, Recovery, EvenPace, Router),
    factoryWith(LinkController, AccountLinks, Admission, Recovery, AddressChange, Authentication, Router),
    factoryWith(ProfileController, Accounts, Profile, ProfileForm, Authentication, History, Router),
    factoryWith(SecondStepController, SecondStep, Router),
    factoryWith(
      SecondFactorController,
      Accounts,
      SecondFactors,
      SecondFactorRule,
      PasswordCheck,
      Authentication,
      Router,
    ),
  ],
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
