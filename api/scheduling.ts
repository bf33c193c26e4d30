// What `interpreters-office/scheduling` promises to modules outside the package.
export { SchedulingModule } from '../modules/scheduling/module';
export { Assignments } from '../modules/scheduling/src/assignments/assignments';
export { Briefings } from '../modules/scheduling/src/assignments/briefings';
export { type Candidate } from '../modules/scheduling/src/assignments/candidates';
export { caseField, docketField } from '../modules/scheduling/src/cases/case-fields';
export { inCase } from '../modules/scheduling/src/cases/case-sql';
export { ChangeSets } from '../modules/scheduling/src/change-sets/change-sets';
export { Undo } from '../modules/scheduling/src/change-sets/undo';
export { type DefendantLink, defendantLinks } from '../modules/scheduling/src/defendants/defendant-links';
export {
  type DefendantName,
  formatDefendantName,
  keysOfName,
  parseDefendantName,
} from '../modules/scheduling/src/defendants/defendant-name';
export { DefendantNames, namesBeginning } from '../modules/scheduling/src/defendants/defendant-names';
export { Defendant } from '../modules/scheduling/src/defendants/defendant';
export { briefly } from '../modules/scheduling/src/events/describe-event';
export {
  Assignment,
  type AssignmentStatus,
  CourtEvent,
  EventDefendant,
} from '../modules/scheduling/src/events/entities';
export { type EventChange, eventChanged } from '../modules/scheduling/src/events/event-changed';
export { eventsBy } from '../modules/scheduling/src/events/event-counts';
export {
  asScheduled,
  type EventDetails,
  type NewEvent,
  withBlanks,
} from '../modules/scheduling/src/events/event-details';
export { type EventFilter, NOT_DELETED } from '../modules/scheduling/src/events/event-filter';
export { EventRecords, type StoredEvent } from '../modules/scheduling/src/events/event-records';
export { EventTrash } from '../modules/scheduling/src/events/event-trash';
export { EventWarnings } from '../modules/scheduling/src/events/event-warnings';
export { type EventIds, EventWriter, type Revision } from '../modules/scheduling/src/events/event-writer';
export { type Audience } from '../modules/scheduling/src/events/field-kinds';
export { type ObstacleSource, obstacleSources } from '../modules/scheduling/src/events/obstacle-sources';
export { Schedule, type ScheduledDay } from '../modules/scheduling/src/events/schedule';
export {
  type EventRow,
  ScheduledEvent,
  type Slot,
  type TeamMember,
} from '../modules/scheduling/src/events/scheduled-event';
export { isProbableDuplicate, type ObstacleRule } from '../modules/scheduling/src/events/warning-rules';
export { hatsOfPeople, positions, proceedingIn, unknown } from '../modules/scheduling/src/legacy/proceedings';
