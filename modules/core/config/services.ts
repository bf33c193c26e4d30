import {
  alias,
  Configuration,
  Contributions,
  delegator,
  factory,
  Logger,
  type ModuleConfig,
  Terminal,
} from '#mvc';
import { Accounts } from '../src/accounts/accounts';
import { AuthenticationAdapter } from '../src/authentication/authentication-adapter';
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
import { DemoCommand } from '../src/demo/demo-command';
import { demoSeeders } from '../src/demo/demo-data';
import { RateLimiter } from '../src/sessions/rate-limiter';
import { SessionStore } from '../src/sessions/session-store';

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
];
