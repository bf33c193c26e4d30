import path from 'node:path';
import {
  combine,
  dispatchErrorEvent,
  listener,
  listeningEvent,
  middleware,
  type ModuleConfig,
  routeEvent,
  templateMap,
  templatePaths,
  viewHelpers,
} from '#mvc';
import { aclSettings } from '../src/access/acl';
import { Gatekeeper } from '../src/access/gatekeeper';
import { Authentication, loginEvent, logoutEvent } from '../src/authentication/authentication';
import { LoginRecorder } from '../src/authentication/login-recorder';
import { securitySettings } from '../src/authentication/security-settings';
import { databaseSettings, dataDirectorySetting } from '../src/database/database-settings';
import { CourtSeeder } from '../src/demo/court-seeder';
import { demoSeeders } from '../src/demo/demo-data';
import { RosterSeeder } from '../src/demo/roster-seeder';
import { ErrorPages } from '../src/http/error-pages';
import {
  catchingUp,
  compressedResponses,
  securityHeaders,
  sessions,
  staticFiles,
  staysOnTls,
} from '../src/http/middleware';
import { Catalog } from '../src/records/catalog';
import { Setup } from '../src/setup/setup';
import { CoreHelpers } from '../src/view/core-helpers';
import { accounts } from './accounts';
import { backups } from './backups';
import { commands } from './commands';
import { mail } from './mail';
import { routes } from './routes';
import { schema } from './schema';
import { services } from './services';

const views = path.join(__dirname, '../view');

const site: ModuleConfig = {
  sections: [dataDirectorySetting, databaseSettings, securitySettings, aclSettings],
  settings: {
    dataDirectory: './data',
    database: {},
    security: {
      maxLoginFailures: 6,
      bcryptCost: 12,
      sessionIdleMinutes: 12 * 60,
      signInLimit: { minutes: 15, perAddress: 300, perNameAndAddress: 20 },
    },
    acl: {
      roles: {
        anonymous: [],
        submitter: ['anonymous'],
        staff: ['anonymous'],
        manager: ['staff'],
        administrator: ['manager'],
      },
      allow: { 'site:visit': ['anonymous'] },
    },
  },
  environment: { DATA_DIR: 'dataDirectory', DATABASE_URL: 'database.url' },

  services,
  routes,
  commands,

  listeners: [
    listener(routeEvent, Authentication, 'identify', 300),
    listener(routeEvent, Gatekeeper, 'checkAccess', 200),
    listener(routeEvent, Gatekeeper, 'checkToken', 100),
    listener(dispatchErrorEvent, Gatekeeper, 'onError'),
    listener(dispatchErrorEvent, Catalog, 'onError'),
    listener(dispatchErrorEvent, ErrorPages, 'onError', -100),
    listener(loginEvent, LoginRecorder, 'onLogin'),
    listener(logoutEvent, LoginRecorder, 'onLogout'),
    listener(listeningEvent, Setup, 'printLink'),
  ],

  contributions: [
    ...schema,
    middleware.add(securityHeaders, staysOnTls, compressedResponses, staticFiles, catchingUp, sessions),
    templateMap.add({ layout: path.join(views, 'layout/page.ejs') }),
    templatePaths.add(views),
    viewHelpers.add(CoreHelpers),
    demoSeeders.add(CourtSeeder, RosterSeeder),
  ],
};

export const config = combine(site, mail, backups, accounts);
