// What `interpreters-office/admin` promises to modules outside the package.
export { AdminModule } from '../modules/admin/module';
export { CandidateAdvice } from '../modules/admin/src/assignments/candidate-advice';
export { AvailabilityInquiry } from '../modules/admin/src/correspondence/batch/availability-inquiry';
export { Notices } from '../modules/admin/src/correspondence/event/notices';
export {
  type Encloser,
  enclosers,
  type Enclosure,
  Enclosures,
  type MessageWithEnclosures,
  type Occasion,
  withEnclosuresMade,
} from '../modules/admin/src/correspondence/sending/enclosures';
export { DefendantsController } from '../modules/admin/src/defendants/defendants-controller';
export { lookupKind, NAME } from '../modules/admin/src/records/lookups/lookup-kind';
export { ACTIVE, property } from '../modules/admin/src/records/property';
export { RecordBook } from '../modules/admin/src/records/record-book';
export { type RecordKind, warningsOf } from '../modules/admin/src/records/record-kind';
export { Records } from '../modules/admin/src/records/records';
export { screensFor } from '../modules/admin/src/records/screens/screens-for';
export { searchFormOf } from '../modules/admin/src/search/former-query';
export { lastSearch } from '../modules/admin/src/search/last-search';
export {
  asScheduled,
  Assignments,
  Briefings,
  briefly,
  type Candidate,
  type EventChange,
  eventChanged,
  type EventDetails,
  EventRecords,
  EventTrash,
  EventWarnings,
  EventWriter,
  isProbableDuplicate,
  type ObstacleRule,
  type ObstacleSource,
  obstacleSources,
  type StoredEvent,
} from './deprecated';
