export { SchedulingModule } from './module';
export { Assignments } from './src/assignments/assignments';
export { Briefing, type Knowledge } from './src/assignments/briefing';
export { Briefings } from './src/assignments/briefings';
export { type Candidate } from './src/assignments/candidates';
export { bookingsByInterpreter, findConflicts } from './src/assignments/conflicts';
export { isBooked, isUpToDate, newsOwed } from './src/assignments/news';
export { sharedFacts } from './src/assignments/shared-facts';
export { RECENT_DAYS, TrackRecords } from './src/assignments/track-records';
export { caseField, docketField } from './src/cases/case-fields';
export { inCase } from './src/cases/case-sql';
export { Cases, type CaseSummary } from './src/cases/cases';
export { ChangeSets } from './src/change-sets/change-sets';
export { ChangeSetStep } from './src/change-sets/entities';
export { Undo } from './src/change-sets/undo';
export { type Context, contextsOf } from './src/defendants/contexts';
export { Defendant } from './src/defendants/defendant';
export { defendantLinks } from './src/defendants/defendant-links';
export {
  type DefendantName,
  formatDefendantName,
  keysOfName,
  parseDefendantName,
} from './src/defendants/defendant-name';
export { DefendantNames, namesDefendant } from './src/defendants/defendant-names';
export { NameDirectory } from './src/defendants/name-directory';
export { NameUses } from './src/defendants/name-uses';
export { NameWriter } from './src/defendants/name-writer';
export { resolutionIn } from './src/defendants/near-names';
export { Renaming } from './src/defendants/renaming';
export { ComingEvents } from './src/events/coming-events';
export { briefly } from './src/events/describe-event';
export { Assignment, type AssignmentStatus, CourtEvent } from './src/events/entities';
export { type EventChange, eventChanged } from './src/events/event-changed';
export { eventCountsOn, eventsBy } from './src/events/event-counts';
export { asScheduled, type Cancellation, type EventDetails, withBlanks } from './src/events/event-details';
export { type EventFilter } from './src/events/event-filter';
export {
  type FormContext,
  formValuesOf,
  readCancellation,
  readEvents,
  valuesToRepeat,
} from './src/events/event-input';
export { EventDeleted, EventRecords, type StoredEvent } from './src/events/event-records';
export { EventTrash } from './src/events/event-trash';
export { EventWarnings } from './src/events/event-warnings';
export { EventWriter } from './src/events/event-writer';
export { type ObstacleSource, obstacleSources } from './src/events/obstacle-sources';
export { Schedule, type ScheduledDay } from './src/events/schedule';
export { ScheduledEvent } from './src/events/scheduled-event';
export { isProbableDuplicate, type ObstacleRule } from './src/events/warning-rules';
export { EventsStep } from './src/legacy/events-step';
export { hatsOfPeople, positions, proceedingIn, unknown } from './src/legacy/proceedings';
export { EventReader, type Scope, type Step } from './src/reporting/event-reader';
export { type AssignedWork, assignmentsOf, type ReportedEvent } from './src/reporting/reported-event';
export { type Criteria } from './src/search/criteria';
export { EventSearch } from './src/search/event-search';
