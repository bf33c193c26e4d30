import path from 'node:path';
import { CourtClock, demoSeeders, entities, History, jobs, legacyPart, migrations } from '#core';
import { factoryWith, type ModuleConfig, navigation, Router, slots, templatePaths } from '#mvc';
import { DutiesSeeder } from '../src/demo/duties-seeder';
import { Duties } from '../src/duties/duties';
import { DutyController } from '../src/duties/duty-controller';
import { DutyForms } from '../src/duties/duty-forms';
import { DutyWriter } from '../src/duties/duty-writer';
import * as tables from '../src/duties/entities';
import { DutiesStep } from '../src/legacy/duties-step';
import { LineUpController } from '../src/line-ups/line-up-controller';
import { LineUps } from '../src/line-ups/line-ups';
import { DutyTables1797811200800 } from '../src/migrations/1797811200800-duty-tables';
import { DutyReminders } from '../src/notices/duty-reminders';
import { DutiesPanel } from '../src/overview/duties-panel';
import { OverviewController } from '../src/overview/overview-controller';
import { SubstitutionController } from '../src/substitutions/substitution-controller';
import { Substitutions } from '../src/substitutions/substitutions';
import { SwapController } from '../src/substitutions/swap-controller';
import { routes } from './routes';

const FRIDAY = 5;

export const config: ModuleConfig = {
  settings: {
    acl: {
      allow: { 'duties:view': ['staff'], 'duties:substitute': ['manager'], 'duties:edit': ['administrator'] },
    },
  },
  routes,
  services: [
    factoryWith(OverviewController, Duties, DutiesPanel, History, CourtClock),
    factoryWith(DutyController, Duties, DutyWriter, DutyForms, CourtClock, Router),
    factoryWith(LineUpController, Duties, LineUps, DutyForms, CourtClock, Router),
    factoryWith(SubstitutionController, Duties, Substitutions, DutyForms, CourtClock),
    factoryWith(SwapController, Duties, Substitutions, DutyForms, CourtClock),
  ],
  contributions: [
    entities.add(...Object.values(tables)),
    migrations.add(DutyTables1797811200800),
    ...legacyPart({ module: 'rotation', step: DutiesStep, holds: ['tasks', 'rotations'] }),
    templatePaths.add(path.join(__dirname, '../view')),
    navigation.add({ label: 'Duties', route: 'duties.list', group: 'Office', order: 71 }),
    slots.add({ slot: 'schedule.above', filler: DutiesPanel }),
    jobs.add({ name: 'duty reminders', job: DutyReminders, at: '09:00', weekday: FRIDAY }),
    demoSeeders.add(DutiesSeeder),
  ],
};
