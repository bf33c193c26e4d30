import {
  alias,
  Configuration,
  Contributions,
  delegator,
  factory,
  factoryWith,
  Logger,
  type ModuleConfig,
  Navigation,
  Router,
  Terminal,
} from '#mvc';
import { Acl } from '../src/access/acl';
import { Accounts } from '../src/accounts/accounts';
import { Authentication } from '../src/authentication/authentication';
import { AuthenticationAdapter } from '../src/authentication/authentication-adapter';
import { LoginController } from '../src/authentication/login-controller';
import { PasswordAdapter } from '../src/authentication/password-adapter';
import { securitySettings } from '../src/authentication/security-settings';
import { ThrottledAdapter } from '../src/authentication/throttled-adapter';
import { Clock, SystemClock } from '../src/calendar/clock';
import { CourtClock } from '../src/calendar/court-clock';
import { Database } from '../src/database/database';
import {
  databaseSettings,
  dataDirectorySetting,
  entities,
  migrations,
} from '../src/database/database-settings';
import { DatabaseHealth } from '../src/database/health';
import { DemoCommand } from '../src/demo/demo-command';
import { demoSeeders } from '../src/demo/demo-data';
import { SiteController } from '../src/http/site-controller';
import { Registration } from '../src/self-service/registration';
import { RateLimiter } from '../src/sessions/rate-limiter';
import { SessionStore } from '../src/sessions/session-store';
import { Setup } from '../src/setup/setup';
import { SetupController } from '../src/setup/setup-controller';

export const services: ModuleConfig['services'] = [
  alias(Clock, SystemClock),

  factory(Database, (get) => {
    const options = {
      url: get(Configuration).get(databaseSettings).url,
      dataDirectory: get(Configuration).get(dataDirectorySetting),
      entities: get(Contributions).to(entities),
      migrations: get(Contributions).to(migrations),
    };
    return new Database(options, get(Clock), get(Logger));
  }),

  factory(SessionStore, (get) => {
    const { sessionIdleMinutes } = get(Configuration).get(securitySettings);
    return new SessionStore(get(Database), get(Clock), sessionIdleMinutes, get(Logger));
  }),

  alias(AuthenticationAdapter, PasswordAdapter),
  delegator(AuthenticationAdapter, (adapter, get) => {
    const { signInLimit } = get(Configuration).get(securitySettings);
    return new ThrottledAdapter(adapter, get(RateLimiter), signInLimit);
  }),

  factory(DemoCommand, (get) => {
    const seeders = get(Contributions).to(demoSeeders).map(get);
    return new DemoCommand(seeders, get(Database), get(Accounts), get(CourtClock), get(Terminal));
  }),

  factoryWith(SiteController, Navigation, Acl, Router, DatabaseHealth),
  factoryWith(LoginController, Authentication, Accounts, Registration, Configuration, Router),
  factoryWith(SetupController, Setup, Authentication, Router),
];
