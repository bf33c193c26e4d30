import { factory, type ModuleConfig, navigation, routesTo } from '#mvc';
import { ReportShelf } from '../src/extensions/report-shelf';
import { ReportsController } from '../src/pages/reports-controller';

const path = '/admin/reports';
const permission = 'reports:view';

export const reports: ModuleConfig = {
  settings: { acl: { allow: { [permission]: ['staff'] } } },
  services: [factory(ReportShelf, ReportShelf.from)],
  routes: routesTo(ReportsController, {
    'reports.list': { path, get: 'list', permission },
    // Before the page, whose parameter would take in ".csv" too.
    'reports.export': { path: `${path}/:report.:format`, get: 'export', permission },
    'reports.show': { path: `${path}/:report`, get: 'show', permission },
    'reports.events': { path: `${path}/:report/events`, get: 'events', permission },
    'reports.export-events': { path: `${path}/:report/events.:format`, get: 'exportEvents', permission },
  }),
  contributions: [navigation.add({ label: 'Reports', route: 'reports.list', order: 30 })],
};
