export interface OldTable {
  readonly isOptional: boolean;
  /** What tells its rows apart, and orders them. */
  readonly key: readonly string[];
  readonly columns: readonly string[];
  readonly required: readonly string[];
}

/** The predecessor's tables. A * marks a key, and a ? what some installations lack. */
const TABLES = {
  'anonymous_judges?': '*id name default_location_id?',
  'app_event_log?': 'timestamp message channel? entity_id? entity_class? priority? priority_name? extra?',
  'banned?': '*interpreter_id *person_id',
  'cancellation_reasons?': '*id reason',
  'clerks_judges?': '*user_id *judge_id',
  'court_closings?': '*id date holiday_id? description_other?',
  defendant_names: '*id surnames given_names',
  defendants_events: '*event_id *defendant_id',
  'defendants_requests?': '*request_id *defendant_id',
  'docket_annotations?': '*id docket comment priority? created? created_by_id? modified? modified_by_id?',
  event_categories: '*id category',
  event_types: '*id name category_id comments?',
  events: `*id date time language_id event_type_id judge_id docket anonymous_judge_id? location_id? end_time?
    submitter_id? anonymous_submitter_id? submission_date? submission_time? cancellation_reason_id? comments?
    admin_comments? created? created_by_id? modified? modified_by_id? deleted?`,
  hats: '*id name role_id? anonymity? is_judges_staff?',
  'holidays?': '*id name',
  interpreters: `*id home_phone? address1? address2? city? state? zip? country? comments? dob? ssn?
    security_clearance_date? fingerprint_date? oath_date? contract_expiration_date? bop_form_submission_date?
    solicit_availability? publish_public?`,
  interpreters_events: '*event_id *interpreter_id created? created_by_id? sent_confirmation_email?',
  interpreters_languages: '*interpreter_id *language_id credential_id?',
  'judge_flavors?': '*id flavor weight?',
  judges: '*id flavor_id? default_location_id?',
  'language_credentials?': '*id name abbreviation description?',
  languages: '*id name comments?',
  location_types: '*id type comments?',
  locations: '*id name type_id parent_location_id? comments? active?',
  'motd?': '*id date content created? created_by_id? modified? modified_by_id?',
  'motw?': '*id week_of content created? created_by_id? modified? modified_by_id?',
  people: '*id hat_id lastname firstname email active middlename? office_phone? mobile_phone? discr?',
  'requests?': `*id date time language_id event_type_id judge_id docket submitter_id pending cancelled event_id
    anonymous_judge_id? location_id? comments? created? modified? modified_by_id? extra_json_data?`,
  roles: '*id name comments?',
  'rotation_substitutions?': '*id rotation_id person_id date duration',
  'rotations?': '*id task_id start_date',
  'task_rotation_members?': '*rotation_id *rotation_order *person_id',
  'tasks?': '*id name description? day_of_week? duration? frequency?',
  users: '*id person_id role_id password active username? last_login? failed_login_attempts? created?',
  'verification_tokens?': '*id token? expiration?',
};

/** No report shows their values. */
export const SECRET_COLUMNS = ['password', 'ssn', 'dob', 'token'];

const bare = (word: string): string => word.replace(/[*?]/g, '');

export const OLD_TABLES: ReadonlyMap<string, OldTable> = new Map(
  Object.entries(TABLES).map(([name, list]) => {
    const words = list.split(/\s+/);
    const table = {
      isOptional: name.endsWith('?'),
      key: words.filter((word) => word.startsWith('*')).map(bare),
      columns: words.map(bare),
      required: words.filter((word) => !word.endsWith('?')).map(bare),
    };
    return [bare(name), table];
  }),
);
