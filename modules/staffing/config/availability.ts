import { enclosers } from '#admin';
import { demoSeeders, entities, jobs, migrations } from '#core';
import { type ModuleConfig, navigation, routesTo, slots } from '#mvc';
import { obstacleSources } from '#scheduling';
import { AvailabilityTable1797811201100 } from '../src/availability/1797811201100-availability-table';
import { Availability } from '../src/availability/availability';
import { AvailabilitySeeder } from '../src/availability/availability-seeder';
import {
  ComingConflicts,
  DayConflicts,
  EventConflicts,
  InterpreterCalendar,
  OwnCalendar,
} from '../src/availability/availability-slots';
import { EntryController } from '../src/availability/entry-controller';
import { GridController } from '../src/availability/grid-controller';
import { MarkedDay } from '../src/availability/marked-day';
import { OwnDaysController } from '../src/availability/own-days-controller';
import { AnswerLink, WeeklyQuestion } from '../src/availability/weekly-question';

const toView = { permission: 'availability:view' };
const toEnter = { permission: 'availability:enter' };
const own = { permission: 'personal-page:use' };

const routes = [
  ...routesTo(GridController, {
    'availability-grid': { path: '/admin/availability', get: 'show', ...toView },
    'availability-grid.export': { path: '/admin/availability/week.:format', get: 'export', ...toView },
  }),
  ...routesTo(EntryController, {
    'availability-grid.period': {
      path: '/admin/availability/leave',
      get: 'period',
      post: 'savePeriod',
      ...toEnter,
    },
    'availability-grid.week': {
      path: '/admin/availability/edit/:id',
      get: 'week',
      post: 'saveWeek',
      ...toEnter,
    },
  }),
  ...routesTo(OwnDaysController, {
    'own-days.week': { path: '/my/:token/availability', get: 'week', post: 'saveWeek', ...own },
    'own-days.absence': { path: '/my/:token/away', get: 'absence', post: 'saveAbsence', ...own },
  }),
];

export const availability: ModuleConfig = {
  settings: { acl: { allow: { 'availability:view': ['staff'], 'availability:enter': ['staff'] } } },
  routes,
  contributions: [
    entities.add(MarkedDay),
    migrations.add(AvailabilityTable1797811201100),
    obstacleSources.add(Availability),
    enclosers.add(AnswerLink),
    jobs.add({ name: 'availability mail', job: WeeklyQuestion, at: '09:00' }),
    navigation.add({ label: 'Availability', route: 'availability-grid', group: 'Staffing', order: 35 }),
    slots.add(
      { slot: 'personal-page.sections', filler: OwnCalendar },
      { slot: 'interpreter.aside', filler: InterpreterCalendar },
      { slot: 'home.attention', filler: ComingConflicts },
      { slot: 'schedule.above', filler: DayConflicts },
      { slot: 'event.aside', filler: EventConflicts },
    ),
    demoSeeders.add(AvailabilitySeeder),
  ],
};
