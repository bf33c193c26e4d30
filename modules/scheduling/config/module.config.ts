import { Catalog, CourtClock, Database, demoSeeders, entities, jobs, migrations, People } from '#core';
import { Contributions, factory, listener, type ModuleConfig } from '#mvc';
import { Briefing } from '../src/assignments/briefing';
import { Briefings } from '../src/assignments/briefings';
import { ChangeSets } from '../src/change-sets/change-sets';
import { ChangeSet, ChangeSetStep } from '../src/change-sets/entities';
import { Defendant } from '../src/defendants/defendant';
import { defendantLinks } from '../src/defendants/defendant-links';
import { DefendantNames } from '../src/defendants/defendant-names';
import { NameUses } from '../src/defendants/name-uses';
import { EventsSeeder } from '../src/demo/events-seeder';
import { Assignment, CourtEvent, EventDefendant } from '../src/events/entities';
import { eventChanged } from '../src/events/event-changed';
import { EventWarnings } from '../src/events/event-warnings';
import { obstacleSources } from '../src/events/obstacle-sources';
import { Schedule } from '../src/events/schedule';
import { EventTables1797811200003 } from '../src/migrations/1797811200003-event-tables';
import { UsualValues1798156800002 } from '../src/migrations/1798156800002-usual-values';
import { ChangeSets1798156800003 } from '../src/migrations/1798156800003-change-sets';

export const config: ModuleConfig = {
  services: [
    factory(EventWarnings, (get) => {
      const sources = get(Contributions).to(obstacleSources).map(get);
      return new EventWarnings(
        get(Schedule),
        get(Catalog),
        get(People),
        get(DefendantNames),
        get(CourtClock),
        sources,
      );
    }),
    factory(NameUses, (get) => new NameUses(get(Database), get(Contributions).to(defendantLinks))),
  ],
  listeners: [
    listener(eventChanged, Briefings, 'keepPast', 100),
    listener(eventChanged, ChangeSets, 'onChange'),
  ],
  contributions: [
    entities.add(CourtEvent, EventDefendant, Assignment, Briefing, Defendant, ChangeSet, ChangeSetStep),
    migrations.add(EventTables1797811200003, UsualValues1798156800002, ChangeSets1798156800003),
    jobs.add({ name: 'old change sets', job: ChangeSets, at: '03:13' }),
    defendantLinks.add({
      table: 'event_defendants',
      ownerTable: 'events',
      ownerColumn: 'event_id',
      subject: 'event',
    }),
    demoSeeders.add(EventsSeeder),
  ],
};
