import { routesTo } from '#mvc';
import { AssignmentController } from '../src/assignments/assignment-controller';
import { ConfirmationController } from '../src/assignments/confirmation-controller';
import { CancellationController } from '../src/events/cancellation-controller';
import { DeletionController } from '../src/events/deletion-controller';
import { EditEventController } from '../src/events/edit-event-controller';
import { EventController } from '../src/events/event-controller';
import { NewEventController } from '../src/events/new-event-controller';
import { UndoController } from '../src/events/undo-controller';
import { ScheduleController } from '../src/schedule/schedule-controller';

const view = { permission: 'schedule:view' };
const edit = { permission: 'events:edit' };
const staff = { permission: 'events:staff' };
const remove = { permission: 'events:delete' };

export const routes = [
  ...routesTo(ScheduleController, {
    events: { path: '/admin/events', get: 'moved', ...view },
    schedule: { path: '/admin/schedule', get: 'day', ...view },
    'schedule.month': { path: '/admin/schedule/:year/:month', get: 'day', ...view },
    'schedule.day': { path: '/admin/schedule/:year/:month/:day', get: 'day', ...view },
    'schedule.week': { path: '/admin/schedule/week/:year/:month/:day', get: 'week', ...view },
    'schedule.timeline': { path: '/admin/schedule/timeline/:year/:month/:day', get: 'timeline', ...view },
    'schedule.go': { path: '/admin/schedule/go', get: 'go', ...view },
    'schedule.poll': { path: '/admin/schedule/poll', get: 'poll', background: true, ...view },
  }),
  ...routesTo(EventController, {
    'events.show': { path: '/admin/schedule/view/:id', get: 'show', ...view },
  }),
  ...routesTo(NewEventController, {
    'events.add': { path: '/admin/schedule/add', get: 'form', post: 'create', ...edit },
    'events.repeat': { path: '/admin/schedule/add/repeat/:id', get: 'repeat', post: 'create', ...edit },
  }),
  ...routesTo(EditEventController, {
    'events.edit': { path: '/admin/schedule/edit/:id', get: 'form', post: 'update', ...edit },
  }),
  ...routesTo(CancellationController, {
    'events.cancel': { path: '/admin/schedule/cancel/:id', get: 'form', post: 'cancel', ...edit },
    'events.reinstate': { path: '/admin/schedule/reinstate/:id', post: 'reinstate', ...edit },
  }),
  ...routesTo(UndoController, {
    'events.undo': { path: '/admin/schedule/undo/:id', post: 'undo', ...edit },
  }),
  ...routesTo(DeletionController, {
    'events.deleted': { path: '/admin/schedule/deleted', get: 'list', ...view },
    'events.delete': { path: '/admin/schedule/delete/:id', post: 'delete', ...remove },
    'events.restore': { path: '/admin/schedule/restore/:id', post: 'restore', ...remove },
  }),
  ...routesTo(AssignmentController, {
    'assignments.assign': { path: '/admin/schedule/assign/:id', get: 'choose', post: 'assign', ...staff },
    'assignments.unassign': { path: '/admin/schedule/unassign/:id', post: 'unassign', ...staff },
  }),
  ...routesTo(ConfirmationController, {
    'assignments.confirm': { path: '/admin/schedule/confirm/:id', post: 'confirm', ...staff },
    'assignments.unconfirm': { path: '/admin/schedule/unconfirm/:id', post: 'unconfirm', ...staff },
  }),
];
