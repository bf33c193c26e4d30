import {
  allOf,
  anyRowIn,
  type Condition,
  type Database,
  type EventType,
  inCase,
  type IsoDate,
  type Lists,
  namesBeginning,
  NOT_DELETED,
  oneOf,
} from '#core';
import type { Criteria } from './criteria';

/** Rows of other tables, of which an event must have one. `l` is the table with its `event_id`. */
interface Link {
  readonly tables: string;
  readonly condition: Condition;
}

/**
 * The FROM and WHERE of a search. They name the index to use, since a planner takes "Spanish" for rare, and then
 * reads every event.
 */
export class SearchSql {
  constructor(
    private readonly criteria: Criteria,
    private readonly lists: Lists,
    private readonly kind: Database['kind'],
  ) {}

  /** The rows of the rarest link, if the search has one that it could start from. */
  linkRows(): Condition | undefined {
    const [rarest] = this.criteria.docket ? [] : linksOf(this.criteria);
    return rarest && rowsOf(rarest);
  }

  /** Finds every hit at once, in no order. */
  fromRarestLink(): Condition {
    const conditions = linksOf(this.criteria).map((link, index) => (index === 0 ? isAmong(link) : has(link)));
    return this.clauses('events_by_id_for_search', conditions);
  }

  /** Finds hits in the order of their dates, and so can stop early. */
  byDate(): Condition {
    return this.clauses(this.criteria.docket ? undefined : this.datedIndex(), this.hasLinks());
  }

  on(dates: readonly IsoDate[]): Condition {
    return this.clauses(this.datedIndex(), [oneOf('e.date', dates), ...this.hasLinks()]);
  }

  /** An assignment is asked for first, since that takes one lookup and a name takes two. */
  private hasLinks(): Condition[] {
    return linksOf(this.criteria).map(has).reverse();
  }

  /** A language that staff cover is most of the office's work, and any other is rarer than a judge. */
  private datedIndex(): string {
    const { language, judge, eventType } = this.criteria;
    if (language && !this.lists.languages.find(language)?.coveredByStaff) return 'events_by_language';
    if (judge) return 'events_by_judge';
    if (eventType) return 'events_by_type';
    return language ? 'events_by_language' : 'events_for_search';
  }

  private clauses(index: string | undefined, more: readonly Condition[]): Condition {
    const hint = this.kind === 'sqlite' ? `INDEXED BY ${index}` : `FORCE INDEX (${index})`;
    const [where, ...parameters] = allOf(...ownConditions(this.criteria, this.lists.eventTypes.all), ...more);
    return [`FROM events e ${index ? hint : ''} WHERE ${where}`, ...parameters];
  }
}

function ownConditions(criteria: Criteria, types: readonly EventType[]): Condition[] {
  const { docket, language, judge, eventType, from, to, category, cancelled, staffed } = criteria;
  const conditions: Condition[] = [[NOT_DELETED]];
  if (docket) conditions.push(typeof docket === 'string' ? ['e.case_text = ?', docket] : inCase(docket));
  if (language) conditions.push(['e.language_id = ?', language]);
  if (judge) conditions.push(['e.judge_id = ?', judge]);
  if (eventType) conditions.push(['e.event_type_id = ?', eventType]);
  if (from) conditions.push(['e.date >= ?', from]);
  if (to) conditions.push(['e.date <= ?', to]);
  if (cancelled)
    conditions.push([`e.cancellation_reason_id IS ${cancelled === 'yes' ? 'NOT NULL' : 'NULL'}`]);
  if (category) {
    const ids = types.filter((type) => type.category === category).map(({ id }) => id);
    conditions.push(oneOf('e.event_type_id', ids));
  }
  if (staffed) {
    const [isStaffed] = has({ tables: 'assignments l', condition: ['1 = 1'] });
    conditions.push([staffed === 'yes' ? isStaffed : `NOT (${isStaffed})`]);
  }
  return conditions;
}

/** The rarest first. */
function linksOf({ defendant, interpreter, class: interpreterClass }: Criteria): Link[] {
  const links: Link[] = [];
  if (defendant) {
    const tables = 'event_defendants l JOIN defendants d ON d.id = l.defendant_id';
    links.push({ tables, condition: namesBeginning(defendant) });
  }
  const assignment: Condition[] = [];
  if (interpreter) assignment.push(['l.interpreter_id = ?', interpreter]);
  if (interpreterClass) assignment.push(['l.interpreter_class = ?', interpreterClass]);
  if (assignment.length > 0) links.push({ tables: 'assignments l', condition: allOf(...assignment) });
  return links;
}

function rowsOf({ tables, condition: [sql, ...parameters] }: Link): Condition {
  return [`FROM ${tables} WHERE ${sql}`, ...parameters];
}

function isAmong(link: Link): Condition {
  const [rows, ...parameters] = rowsOf(link);
  return [`e.id IN (SELECT l.event_id ${rows})`, ...parameters];
}

function has({ tables, condition: [sql, ...parameters] }: Link): Condition {
  return [anyRowIn(`${tables} WHERE l.event_id = e.id AND ${sql}`), ...parameters];
}
