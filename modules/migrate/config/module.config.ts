import { CourtClock, Database, legacyClaims, legacySteps, Settings } from '#core';
import { command, Contributions, factory, type ModuleConfig, Terminal } from '#mvc';
import { EventsStep } from '#scheduling';
import { ImportCommand } from '../src/import-command';
import { Importer } from '../src/importer';
import { AccountsStep } from '../src/steps/accounts-step';
import { ClosingsStep } from '../src/steps/closings-step';
import { JudgesStep } from '../src/steps/judges-step';
import { LogStep } from '../src/steps/log-step';
import { LookupsStep } from '../src/steps/lookups-step';
import { PeopleStep } from '../src/steps/people-step';
import { PlacesStep } from '../src/steps/places-step';

/** For core's tables. Each links to what those before it have brought. */
const OWN_STEPS = [
  LookupsStep,
  PlacesStep,
  ClosingsStep,
  PeopleStep,
  JudgesStep,
  AccountsStep,
  EventsStep,
  LogStep,
];

export const config: ModuleConfig = {
  services: [
    factory(Importer, (get) => {
      const contributed = get(Contributions).to(legacySteps);
      const claims = get(Contributions).to(legacyClaims);
      const parts = {
        steps: [...OWN_STEPS, ...contributed].map(get),
        switchedOff: claims.filter(({ step }) => !contributed.includes(step)),
      };
      return new Importer(parts, get(Database), get(Settings), get(CourtClock), get(Terminal));
    }),
  ],
  commands: [
    command('import:legacy', ImportCommand, 'run', {
      description: 'Copy an InterpretersOffice database into an empty office',
      arguments: { '<url>': 'the old database, as mysql://user:password@host/name. It is only read' },
      options: {
        '--time-zone <zone>': "the zone of the old server's clock and of the court, such as America/New_York",
        '--vault-secret-file <file>':
          'a file with the secret that encrypted taxpayer numbers and birth dates',
        '--dry-run': 'do everything and report it, but keep nothing',
      },
    }),
  ],
};
