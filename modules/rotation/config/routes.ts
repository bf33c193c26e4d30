import { routesTo } from '#mvc';
import { DutyController } from '../src/duties/duty-controller';
import { LineUpController } from '../src/line-ups/line-up-controller';
import { OverviewController } from '../src/overview/overview-controller';
import { SubstitutionController } from '../src/substitutions/substitution-controller';
import { SwapController } from '../src/substitutions/swap-controller';

const allowing =
  (permission: string) =>
  (path: string): { path: string; permission: string } => ({ path: `/admin/rotations${path}`, permission });
const toView = allowing('duties:view');
const toSubstitute = allowing('duties:substitute');
const toEdit = allowing('duties:edit');

export const routes = [
  ...routesTo(OverviewController, {
    'duties.list': { ...toView(''), get: 'list' },
    'duties.export': { ...toView('/weeks.:format'), get: 'export' },
    'duties.show': { ...toView('/view/:id'), get: 'show' },
    'duties.panel': { ...toView('/panel/:date'), get: 'panel', background: true },
  }),
  ...routesTo(DutyController, {
    'duties.add': { ...toEdit('/task/create'), get: 'blank', post: 'create' },
    'duties.edit': { ...toEdit('/task/:id/edit'), get: 'form', post: 'update' },
    'duties.retire': { ...toEdit('/task/:id/retire'), post: 'retire' },
    'duties.reinstate': { ...toEdit('/task/:id/reinstate'), post: 'reinstate' },
  }),
  ...routesTo(LineUpController, {
    'line-ups.choose-duty': { ...toEdit('/create'), get: 'chooseDuty' },
    'line-ups.add': { ...toEdit('/task/:id/create'), get: 'form', post: 'save' },
    'line-ups.edit': { ...toEdit('/task/:id/line-up/:lineUp'), get: 'form', post: 'save' },
    'line-ups.withdraw': { ...toEdit('/task/:id/line-up/:lineUp/withdraw'), post: 'withdraw' },
  }),
  ...routesTo(SubstitutionController, {
    'duties.substitute': { ...toSubstitute('/task/:id/substitute'), get: 'form', post: 'save' },
  }),
  ...routesTo(SwapController, {
    'duties.swap': { ...toSubstitute('/task/:id/swap'), get: 'form', post: 'save' },
  }),
];
