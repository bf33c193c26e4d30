import { entities, jobs } from '#core';
import { type ModuleConfig, navigation, routesTo, slots } from '#mvc';
import { Reminder } from '../src/reminders/reminder';
import { REMINDER_TIMES, Reminders } from '../src/reminders/reminders';
import { UnconfirmedController } from '../src/reminders/unconfirmed-controller';
import { UnconfirmedPanel } from '../src/reminders/unconfirmed-panel';

export const reminders: ModuleConfig = {
  routes: routesTo(UnconfirmedController, {
    'unconfirmed.list': { path: '/admin/unconfirmed', get: 'list', permission: 'schedule:view' },
    'unconfirmed.export': { path: '/admin/unconfirmed.:format', get: 'export', permission: 'schedule:view' },
  }),
  contributions: [
    entities.add(Reminder),
    jobs.add(...REMINDER_TIMES.map((at) => ({ name: `assignment reminders at ${at}`, job: Reminders, at }))),
    navigation.add({ label: 'Unconfirmed', route: 'unconfirmed.list', group: 'Staffing', order: 37 }),
    slots.add({ slot: 'home.attention', filler: UnconfirmedPanel }),
  ],
};
