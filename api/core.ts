// What `interpreters-office/core` promises to modules outside the package.
export { CoreModule } from '../modules/core/module';
export { Acl } from '../modules/core/src/access/acl';
export {
  type AccountDetails,
  accountValues,
  describeAccount,
} from '../modules/core/src/accounts/account-details';
export {
  accountFields,
  judgesField,
  judgesProblem,
  judgesWithChambers,
  personalFields,
} from '../modules/core/src/accounts/account-fields';
export { AccountLinks } from '../modules/core/src/accounts/account-links';
export { AccountMail } from '../modules/core/src/accounts/account-mail';
export { AccountManager } from '../modules/core/src/accounts/account-manager';
export { AccountRecords } from '../modules/core/src/accounts/account-records';
export {
  accountSettings,
  type AccountSettings,
  domainOf,
  domainProblem,
  SECOND_FACTOR_SCOPES,
} from '../modules/core/src/accounts/account-settings';
export { type Account, Accounts } from '../modules/core/src/accounts/accounts';
export { reasonsToRegister } from '../modules/core/src/accounts/self-registration';
export {
  aboutUser,
  ACCOUNT_STATES,
  type AccountState,
  mayManage,
  stateOf,
  User,
} from '../modules/core/src/accounts/user';
export {
  AuthenticationAdapter,
  type Credentials,
  type Verdict,
} from '../modules/core/src/authentication/authentication-adapter';
export { loginEvent, logoutEvent } from '../modules/core/src/authentication/authentication';
export { Passwords } from '../modules/core/src/authentication/passwords';
export { absorbRefusal, TooManyTries } from '../modules/core/src/authentication/too-many-tries';
export { Clock } from '../modules/core/src/calendar/clock';
export { CourtCalendar } from '../modules/core/src/calendar/court-calendar';
export { CourtClock } from '../modules/core/src/calendar/court-clock';
export {
  addDays,
  dateFrom,
  datesFrom,
  daysBetween,
  isIsoDate,
  type IsoDate,
  type IsoTime,
  isWeekend,
  minutesBetween,
  minutesOf,
  type Moment,
  mondayOf,
  MONTHS,
  partsOf,
  type Period,
  timeAt,
  weekdayOf,
  weekdayOnOrAfter,
  WEEKDAYS,
  yearOf,
} from '../modules/core/src/calendar/dates';
export { Closing, Holiday } from '../modules/core/src/calendar/entities';
export { formatDate, formatMinutes, formatMoment, formatTime } from '../modules/core/src/calendar/format';
export { parseDateList } from '../modules/core/src/calendar/parse-date-list';
export { type Leaning, parseDate } from '../modules/core/src/calendar/parse-date';
export { parseLength, parseTime } from '../modules/core/src/calendar/parse-time';
export {
  type CaseColumns,
  caseColumnsIn,
  caseColumnsOf,
  type CaseNumber,
  caseNumberIn,
  docketOf,
  formatCaseNumber,
  isSameCase,
} from '../modules/core/src/cases/case-number';
export { parseCaseNumber } from '../modules/core/src/cases/parse-case-number';
export { allOf, type Condition, oneOf, placeholdersFor } from '../modules/core/src/database/conditions';
export { withConnection } from '../modules/core/src/database/connect';
export {
  dataDirectorySetting,
  entities,
  type EntityClass,
  migrations,
} from '../modules/core/src/database/database-settings';
export { Database } from '../modules/core/src/database/database';
export { whyNotEmpty } from '../modules/core/src/database/empty-office';
export { anyRowIn } from '../modules/core/src/database/query-plans';
export { addColumn, column, createTable } from '../modules/core/src/database/schema';
export { type SqlValue, StaleVersion, UnitOfWork } from '../modules/core/src/database/unit-of-work';
export { Usage } from '../modules/core/src/database/usage';
export { Named, Versioned } from '../modules/core/src/database/versioned';
export { type Demo, type DemoSeeder, demoSeeders, named } from '../modules/core/src/demo/demo-data';
export { addSamplePerson } from '../modules/core/src/demo/demo-people';
export { Random } from '../modules/core/src/demo/random';
export { exportTable } from '../modules/core/src/exports/export-table';
export { type Cell, type Table } from '../modules/core/src/exports/table';
export { openForm } from '../modules/core/src/forms/drafts';
export { rebase, valuesForEditing } from '../modules/core/src/forms/editing';
export { field, type Field } from '../modules/core/src/forms/fields';
export {
  type FieldErrors,
  type Fields,
  Form,
  type Input,
  insistOn,
  InvalidInput,
  notesOn,
  type Option,
  optionsOf,
  ticked,
  UnacceptedWarnings,
  type Warning,
} from '../modules/core/src/forms/form';
export { answerTo } from '../modules/core/src/forms/questions';
export { refusalOf } from '../modules/core/src/forms/refusal';
export {
  type ChangePart,
  type Changes,
  changesBetween,
  type Description,
  partsOfChange,
} from '../modules/core/src/history/changes';
export {
  type Actor,
  actorOf,
  HistoryEntry,
  type NewHistoryEntry,
  SYSTEM,
} from '../modules/core/src/history/history-entry';
export { type AuthoredEntry, History } from '../modules/core/src/history/history';
export { dateOr404 } from '../modules/core/src/http/date-or-404';
export { Links } from '../modules/core/src/http/links';
export { type Job, jobs } from '../modules/core/src/jobs/job';
export { DistinctNames } from '../modules/core/src/legacy/distinct-names';
export {
  type Conversion,
  type LegacyClaim,
  legacyClaims,
  type LegacyImport,
  legacyPart,
  type LegacyStep,
  legacySteps,
  type OldData,
  type PastEntry,
  type StandIn,
} from '../modules/core/src/legacy/legacy-import';
export { NO_DATE, type OldRow, orInstead } from '../modules/core/src/legacy/old-row';
export { MailTransport } from '../modules/core/src/mail/mail-transport';
export {
  type Attachment,
  type MailBlock,
  type MailLink,
  type Message,
  type PlaceholderValues,
  type Recipient,
} from '../modules/core/src/mail/message';
export { Outbox } from '../modules/core/src/mail/outbox';
export {
  hasSecretLink,
  isSecretLink,
  type MailStatus,
  OutgoingMail,
} from '../modules/core/src/mail/outgoing-mail';
export { type Rejection } from '../modules/core/src/mail/rejection';
export { fillIn, renderBody, type RenderedBody } from '../modules/core/src/mail/render-body';
export {
  Ban,
  ChambersMember,
  Interpreter,
  InterpreterLanguage,
  Judge,
  Person,
} from '../modules/core/src/people/entities';
export { type ListedJudge } from '../modules/core/src/people/judges';
export {
  fullName,
  identityKey,
  listName,
  type PersonName,
  withPersonKeys,
} from '../modules/core/src/people/names';
export { type ListedPerson, People } from '../modules/core/src/people/people';
export { classOf, type ListedInterpreter, worksIn } from '../modules/core/src/people/roster';
export { Catalog, type Lists } from '../modules/core/src/records/catalog';
export {
  CancellationReason,
  Credential,
  EventType,
  EventTypeHat,
  Hat,
  type InterpreterClass,
  JudgeKind,
  Language,
  Location,
  LocationType,
} from '../modules/core/src/records/entities';
export { Lookup } from '../modules/core/src/records/lookup';
export { type Place } from '../modules/core/src/records/places';
export { GENERIC_JUDGES } from '../modules/core/src/reference/lookups';
export { SecondFactors } from '../modules/core/src/second-factor/second-factors';
export { Admission } from '../modules/core/src/self-service/admission';
export { Approvals } from '../modules/core/src/self-service/approvals';
export { Registration } from '../modules/core/src/self-service/registration';
export { type RateLimit, RateLimiter } from '../modules/core/src/sessions/rate-limiter';
export { SessionStore } from '../modules/core/src/sessions/session-store';
export { Signer } from '../modules/core/src/sessions/signer';
export { courtFields, timeZoneOptions } from '../modules/core/src/settings/office-fields';
export { Office, officeSettings, type OfficeSettings } from '../modules/core/src/settings/office';
export { type SettingsForm } from '../modules/core/src/settings/settings-controller';
export { settingsPage } from '../modules/core/src/settings/settings-page';
export { Settings, type SettingsGroup } from '../modules/core/src/settings/settings';
export { digestOf } from '../modules/core/src/text/digest';
export { compareNames, fold } from '../modules/core/src/text/fold';
export { groupBy } from '../modules/core/src/text/group-by';
export { renderMarkdown } from '../modules/core/src/text/markdown';
export { type Parsed } from '../modules/core/src/text/parsed';
export { parsePhone, phoneUrl } from '../modules/core/src/text/phone';
export { capitalized, counted } from '../modules/core/src/text/words';
export { type LongList, type Page, pageOf, pageOfLongList } from '../modules/core/src/view/paging';
export {
  Assignment,
  type AssignmentStatus,
  caseField,
  CourtEvent,
  Defendant,
  type DefendantLink,
  defendantLinks,
  type DefendantName,
  DefendantNames,
  docketField,
  EventDefendant,
  type EventRow,
  formatDefendantName,
  hatsOfPeople,
  inCase,
  keysOfName,
  namesBeginning,
  NOT_DELETED,
  parseDefendantName,
  positions,
  proceedingIn,
  Refusal,
  Schedule,
  type ScheduledDay,
  ScheduledEvent,
  type TeamMember,
  unknown,
} from './deprecated';
