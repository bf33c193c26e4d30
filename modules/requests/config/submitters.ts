import { DefendantsController } from '#admin';
import { jobs, reasonsToRegister } from '#core';
import { type ModuleConfig, navigation, routesTo } from '#mvc';
import { WeeklyList } from '../src/mail/weekly-list';
import { WeeklyListController } from '../src/mail/weekly-list-controller';
import { CancelRequestController } from '../src/submitting/cancel-request-controller';
import { EditRequestController } from '../src/submitting/edit-request-controller';
import { NewRequestController } from '../src/submitting/new-request-controller';
import { RequestController } from '../src/submitting/request-controller';

const permission = 'requests:submit';

/** On this day, Monday's hearings can still be changed online. */
const THURSDAY = 4;

export const submitters: ModuleConfig = {
  settings: { acl: { allow: { [permission]: ['submitter'] } } },
  routes: [
    ...routesTo(RequestController, {
      requests: { path: '/requests', get: 'home', permission },
      'requests.list': { path: '/requests/list', get: 'list', permission },
      'requests.search': { path: '/requests/search', get: 'search', permission },
      'requests.docket': { path: '/requests/search/docket/:docket', get: 'searchDocket', permission },
      'requests.show': { path: '/requests/view/:id', get: 'show', permission },
      'requests.help': { path: '/requests/help', get: 'help', permission },
    }),
    ...routesTo(NewRequestController, {
      'requests.add': { path: '/requests/create', get: 'form', post: 'create', permission },
      'requests.repeat': { path: '/requests/create/repeat/:id', get: 'repeat', post: 'create', permission },
    }),
    ...routesTo(EditRequestController, {
      'requests.edit': { path: '/requests/update/:id', get: 'form', post: 'update', permission },
    }),
    ...routesTo(CancelRequestController, {
      'requests.cancel': { path: '/requests/cancel/:id', get: 'form', post: 'cancel', permission },
    }),
    ...routesTo(WeeklyListController, {
      'requests.weekly-list': { path: '/requests/weekly-list', get: 'form', post: 'save', permission },
    }),
    ...routesTo(DefendantsController, {
      'requests.defendants': { path: '/requests/defendants', get: 'suggest', permission, background: true },
    }),
  ],
  contributions: [
    navigation.add(
      { label: 'My requests', route: 'requests.list', order: 20 },
      { label: 'New request', route: 'requests.add', order: 21 },
      { label: 'Search', route: 'requests.search', order: 25 },
      { label: 'Help', route: 'requests.help', order: 45 },
    ),
    reasonsToRegister.add('request interpreters'),
    jobs.add({ name: 'weekly list of requests', job: WeeklyList, at: '07:00', weekday: THURSDAY }),
  ],
};
