import { allOf, type Condition, type Database, type EventType, type IsoDate, type Lists, oneOf } from '#core';
import { inCase } from '../cases/case-sql';
import { NOT_DELETED } from '../events/event-filter';
import type { Criteria } from './criteria';
import { assignmentWhere, type DateLimits, has, type Link, linksOf, rowsOf, within } from './links';

export interface Source {
  /** FROM and WHERE. */
  readonly clauses: Condition;
  /** The column to order by, so that an index can give that order. */
  readonly date: string;
}

/**
 * The ways to find a search's hits. They name the index to use, since a planner takes "Spanish" for rare, and then
 * reads every event.
 */
export class SearchSql {
  readonly links: readonly Link[];

  constructor(
    readonly criteria: Criteria,
    private readonly lists: Lists,
    private readonly kind: Database['kind'],
  ) {
    this.links = linksOf(criteria);
  }

  /** One that passes over most events. A language that staff cover is most of the work, and any other is rarer than a judge. */
  get selectiveIndex(): string | undefined {
    const { language, judge, eventType } = this.criteria;
    if (language && !this.lists.languages.find(language)?.coveredByStaff) return 'events_by_language';
    if (judge) return 'events_by_judge';
    return eventType ? 'events_by_type' : undefined;
  }

  /** Follows each of the link's rows in the period to its event. */
  fromLink(lead: Link, period: DateLimits): Source {
    const columns = `${lead.isByDate ? '' : 'DISTINCT'} l.event_id, l.event_date`;
    const [rows, ...ofRows] = rowsOf(lead, period);
    const [where, ...parameters] = this.where(this.links.filter((link) => link !== lead));
    const tables = `(SELECT ${columns} ${rows}) led CROSS JOIN ${this.eventsBy('events_by_id_for_search')}`;
    return {
      clauses: [`FROM ${tables} ON e.id = led.event_id WHERE ${where}`, ...ofRows, ...parameters],
      date: 'led.event_date',
    };
  }

  /** Reads the events in the order of their dates, and so can stop early. */
  byDate(): Source {
    const [where, ...parameters] = this.where(this.links);
    const events = this.criteria.docket ? 'events e' : this.eventsByDate();
    return { clauses: [`FROM ${events} WHERE ${where}`, ...parameters], date: 'e.date' };
  }

  on(dates: readonly IsoDate[]): Source {
    const [where, ...parameters] = allOf(oneOf('e.date', dates), this.where(this.links));
    return { clauses: [`FROM ${this.eventsByDate()} WHERE ${where}`, ...parameters], date: 'e.date' };
  }

  private eventsByDate(): string {
    return this.eventsBy(
      this.selectiveIndex ?? (this.criteria.language ? 'events_by_language' : 'events_for_search'),
    );
  }

  private eventsBy(index: string): string {
    return this.kind === 'sqlite' ? `events e INDEXED BY ${index}` : `events e FORCE INDEX (${index})`;
  }

  /** An assignment is asked for first, since that takes one lookup and a name takes two. */
  private where(links: readonly Link[]): Condition {
    return allOf(...ownConditions(this.criteria, this.lists.eventTypes.all), ...links.map(has).reverse());
  }
}

function ownConditions(criteria: Criteria, types: readonly EventType[]): Condition[] {
  const { docket, language, judge, eventType, category, cancelled, staffed } = criteria;
  const conditions: Condition[] = [[NOT_DELETED], ...within('e.date', criteria)];
  if (docket) conditions.push(typeof docket === 'string' ? ['e.case_text = ?', docket] : inCase(docket));
  if (language) conditions.push(['e.language_id = ?', language]);
  if (judge) conditions.push(['e.judge_id = ?', judge]);
  if (eventType) conditions.push(['e.event_type_id = ?', eventType]);
  if (cancelled)
    conditions.push([`e.cancellation_reason_id IS ${cancelled === 'yes' ? 'NOT NULL' : 'NULL'}`]);
  if (category) {
    const ids = types.filter((type) => type.category === category).map(({ id }) => id);
    conditions.push(oneOf('e.event_type_id', ids));
  }
  if (staffed) {
    const [isStaffed] = has(assignmentWhere(['1 = 1']));
    conditions.push([staffed === 'yes' ? isStaffed : `NOT (${isStaffed})`]);
  }
  return conditions;
}
