import { Accounts, Catalog, CourtClock, DefendantNames, History, People, Schedule } from '#core';
import { Contributions, factory, factoryWith, type ModuleConfig, navigation, Router } from '#mvc';
import { MailOffers } from '../src/correspondence/event/mail-offers';
import { CaseOfEvent } from '../src/cases/case-of-event';
import { CancellationController } from '../src/events/cancellation-controller';
import { DeletionController } from '../src/events/deletion-controller';
import { EditEventController } from '../src/events/edit-event-controller';
import { EventController } from '../src/events/event-controller';
import { EventForms } from '../src/events/event-forms';
import { EventRecords } from '../src/events/event-records';
import { EventTrash } from '../src/events/event-trash';
import { EventWarnings } from '../src/events/event-warnings';
import { EventWriter } from '../src/events/event-writer';
import { NewEventController } from '../src/events/new-event-controller';
import { obstacleSources } from '../src/events/obstacle-sources';
import { Boards } from '../src/schedule/boards';
import { ScheduleController } from '../src/schedule/schedule-controller';
import { AssignmentController } from '../src/assignments/assignment-controller';
import { CandidateAdvice } from '../src/assignments/candidate-advice';
import { ConfirmationController } from '../src/assignments/confirmation-controller';
import { Assignments } from '../src/assignments/assignments';
import { routes } from './schedule-routes';

export const schedule: ModuleConfig = {
  settings: {
    acl: {
      allow: {
        'schedule:view': ['staff'],
        'events:edit': ['staff'],
        'events:staff': ['staff'],
        'events:delete': ['staff'],
      },
    },
  },
  routes,
  services: [
    factory(EventWarnings, (get) => {
      const sources = get(Contributions).to(obstacleSources).map(get);
      return new EventWarnings(
        get(Schedule),
        get(Catalog),
        get(People),
        get(DefendantNames),
        get(CourtClock),
        sources,
      );
    }),
    factoryWith(ScheduleController, Boards, CourtClock, Router),
    factoryWith(EventController, EventRecords, History, Accounts, CaseOfEvent),
    factoryWith(NewEventController, EventForms, EventRecords, EventWriter, Router),
    factoryWith(EditEventController, EventForms, EventRecords, EventWriter, History, MailOffers, Router),
    factoryWith(CancellationController, EventRecords, EventWriter, Catalog, CourtClock, MailOffers, Router),
    factoryWith(DeletionController, EventRecords, EventTrash, CourtClock, MailOffers, Router),
    factoryWith(
      AssignmentController,
      EventRecords,
      Assignments,
      CandidateAdvice,
      Catalog,
      MailOffers,
      Router,
    ),
    factoryWith(ConfirmationController, Assignments, Router),
  ],
  contributions: [
    navigation.add(
      { label: 'Schedule', route: 'schedule', order: 10 },
      { label: 'Deleted events', route: 'events.deleted', group: 'Office', order: 80 },
    ),
  ],
};
