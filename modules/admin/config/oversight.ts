import { type ModuleConfig, routesTo } from '#mvc';
import { ScheduleController } from '../src/schedule/schedule-controller';

export const oversight: ModuleConfig = {
  routes: routesTo(ScheduleController, {
    admin: { path: '/admin', get: 'moved', permission: 'schedule:view' },
  }),
};
