import { type ModuleConfig, navigation, routesTo } from '#mvc';
import { HomeController } from '../src/home/home-controller';
import { SupportController } from '../src/home/support-controller';
import { HistoryLogController } from '../src/logs/history-log-controller';
import { MailLogController } from '../src/logs/mail-log-controller';

export const oversight: ModuleConfig = {
  settings: {
    acl: { allow: { 'history:view': ['manager'], 'mail:view': ['staff'], 'mail:retry': ['staff'] } },
  },
  routes: [
    ...routesTo(HomeController, { admin: { path: '/admin', get: 'show', permission: 'schedule:view' } }),
    ...routesTo(SupportController, {
      support: { path: '/admin/support', get: 'show', permission: 'accounts:view' },
    }),
    ...routesTo(HistoryLogController, {
      'log.list': { path: '/admin/log', get: 'list', permission: 'history:view' },
      'log.export': { path: '/admin/log.:format', get: 'export', permission: 'history:view' },
    }),
    ...routesTo(MailLogController, {
      'mail.list': { path: '/admin/mail', get: 'list', permission: 'mail:view' },
      'mail.show': { path: '/admin/mail/:id', get: 'show', permission: 'mail:view' },
      'mail.retry-held': { path: '/admin/mail/retry-held', post: 'retryHeld', permission: 'mail:retry' },
      'mail.retry': { path: '/admin/mail/:id/retry', post: 'retry', permission: 'mail:retry' },
    }),
  ],
  contributions: [
    navigation.add(
      { label: 'Overview', route: 'admin', order: 15, exact: true },
      { label: 'Sent mail', route: 'mail.list', group: 'Office', order: 87 },
      { label: 'History and security log', route: 'log.list', group: 'Office', order: 88 },
      { label: 'Who can help', route: 'support', group: 'Office', order: 89 },
    ),
  ],
};
