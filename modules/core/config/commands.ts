import { command } from '#mvc';
import { AccessLinks } from '../src/access/access-links';
import { AccountCommands } from '../src/accounts/account-commands';
import { DemoCommand } from '../src/demo/demo-command';
import { SetupCommands } from '../src/setup/setup-commands';

const whose = { '<user>': 'e-mail address or username' };

export const commands = [
  command('setup:create-admin-user', SetupCommands, 'createAdministrator', {
    description: 'Create an administrator, asking for whatever is not given',
    options: {
      '--username <name>': 'the name to sign in with',
      '--email <address>': 'e-mail address',
      '--first-name <name>': 'first name',
      '--last-name <name>': 'last name',
      '--password-stdin': 'read the password from standard input',
      '--court-name <name>': "the court's name, for an office with no user yet",
      '--time-zone <zone>': "the court's time zone, such as America/Chicago, for an office with no user yet",
    },
  }),
  command('setup:load-initial-data', SetupCommands, 'loadInitialData', {
    description: 'Add any languages, event types, holidays and other reference data that are missing',
  }),
  command('db:migrate', SetupCommands, 'migrate', {
    description: 'Bring the database up to date, as every start also does',
  }),
  command('admin:user-password', AccountCommands, 'setPassword', {
    description: "Set a user's password, and end their sessions",
    arguments: { ...whose, '[password]': 'asked for when left out' },
    needsExistingData: true,
  }),
  command('admin:unlock-user', AccountCommands, 'unlock', {
    description: 'Unlock an account that failed sign-ins have locked',
    arguments: whose,
    needsExistingData: true,
  }),
  command('admin:reset-second-factor', AccountCommands, 'resetSecondFactor', {
    description: 'Turn off two-step sign-in for a user who has lost their phone and recovery codes',
    arguments: whose,
    needsExistingData: true,
  }),
  command('admin:revoke-links', AccessLinks, 'revokeAll', {
    description: 'Revoke every personal link, calendar address and mailed account link',
    needsExistingData: true,
  }),
  command('demo:seed', DemoCommand, 'seed', {
    description: 'Fill an empty office with invented data around today',
    options: {
      '--events <number>': 'how many events (4000)',
      '--seed <number>': 'the same seed gives the same office (1)',
    },
  }),
];
