import path from 'node:path';
import { demoSeeders, entities, jobs, legacyPart, migrations } from '#core';
import { type ModuleConfig, navigation, slots, templatePaths } from '#mvc';
import { DutiesSeeder } from '../src/demo/duties-seeder';
import * as tables from '../src/duties/entities';
import { DutiesStep } from '../src/legacy/duties-step';
import { DutyTables1797811200800 } from '../src/migrations/1797811200800-duty-tables';
import { DutyReminders } from '../src/notices/duty-reminders';
import { DutiesPanel } from '../src/overview/duties-panel';
import { routes } from './routes';

const FRIDAY = 5;

export const config: ModuleConfig = {
  settings: {
    acl: {
      allow: { 'duties:view': ['staff'], 'duties:substitute': ['manager'], 'duties:edit': ['administrator'] },
    },
  },
  routes,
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
