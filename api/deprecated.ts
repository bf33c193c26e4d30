// Names that were released under another entry point. Each keeps working there.
export {
  /** @deprecated Import it from `interpreters-office/mvc`. */
  Refusal,
} from './mvc';
export {
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  asScheduled,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  Assignment,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  Assignments,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type AssignmentStatus,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  Briefings,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  briefly,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type Candidate,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  caseField,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  CourtEvent,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  Defendant,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type DefendantLink,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  defendantLinks,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type DefendantName,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  DefendantNames,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  docketField,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type EventChange,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  eventChanged,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  EventDefendant,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type EventDetails,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  EventRecords,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type EventRow,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  EventTrash,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  EventWarnings,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  EventWriter,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  formatDefendantName,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  hatsOfPeople,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  inCase,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  isProbableDuplicate,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  keysOfName,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  namesBeginning,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  NOT_DELETED,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type ObstacleRule,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type ObstacleSource,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  obstacleSources,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  parseDefendantName,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  positions,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  proceedingIn,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  Schedule,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type ScheduledDay,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  ScheduledEvent,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type StoredEvent,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  type TeamMember,
  /** @deprecated Import it from `interpreters-office/scheduling`. */
  unknown,
} from './scheduling';
