import { allOf, anyRowIn, type Condition } from '#core';
import { namesBeginning } from '../defendants/defendant-names';
import type { Criteria } from './criteria';

/** Rows of another table, of which an event must have one. `l` is the table with `event_id` and `event_date`. */
export interface Link {
  readonly condition: Condition;
  /** The order in which to read its tables, to find all its rows, and to find those of one event. */
  readonly tables: { readonly forAll: string; readonly forEvent: string };
  /** One interpreter's rows are one for each event, and an index holds them in the order of their dates. */
  readonly isByDate: boolean;
}

export type DateLimits = Pick<Criteria, 'from' | 'to'>;

/** The likeliest to be rare first. */
export function linksOf({ defendant, interpreter, class: interpreterClass }: Criteria): Link[] {
  const links = defendant ? [nameWhere(namesBeginning(defendant))] : [];
  const assignment: Condition[] = [];
  if (interpreter) assignment.push(['l.interpreter_id = ?', interpreter]);
  if (interpreterClass) assignment.push(['l.interpreter_class = ?', interpreterClass]);
  if (assignment.length > 0)
    links.push({ ...assignmentWhere(allOf(...assignment)), isByDate: Boolean(interpreter) });
  return links;
}

export function assignmentWhere(condition: Condition): Link {
  return { condition, tables: { forAll: 'assignments l', forEvent: 'assignments l' }, isByDate: false };
}

function nameWhere(condition: Condition): Link {
  const tables = {
    forAll: 'defendants d CROSS JOIN event_defendants l ON d.id = l.defendant_id',
    forEvent: 'event_defendants l CROSS JOIN defendants d ON d.id = l.defendant_id',
  };
  return { condition, tables, isByDate: false };
}

/** The FROM and WHERE of its rows. */
export function rowsOf({ tables, condition }: Link, period: DateLimits = {}): Condition {
  const [where, ...parameters] = allOf(condition, ...within('l.event_date', period));
  return [`FROM ${tables.forAll} WHERE ${where}`, ...parameters];
}

/** A condition on `events e`. Without the date, a planner may look through all the rows of a class for the event. */
export function has({ tables, condition: [sql, ...parameters] }: Link): Condition {
  return [
    anyRowIn(`${tables.forEvent} WHERE l.event_date = e.date AND l.event_id = e.id AND ${sql}`),
    ...parameters,
  ];
}

export function within(column: string, { from, to }: DateLimits): Condition[] {
  const conditions: Condition[] = [];
  if (from) conditions.push([`${column} >= ?`, from]);
  if (to) conditions.push([`${column} <= ?`, to]);
  return conditions;
}
