import { type Database, type EventType, namesBeginning, NOT_DELETED } from '#core';
import { allOf, type Condition, inCase, oneOf } from '../cases/case-sql';
import type { Criteria } from './criteria';

const SCAN = { sqlite: 'INDEXED BY events_for_search', mariadb: 'FORCE INDEX (events_for_search)' };

/** A broad search is told to scan the index, since a planner takes "Spanish" for rare and then reads every event. */
export function eventsTable({ docket, defendant, interpreter }: Criteria, kind: Database['kind']): string {
  return docket || defendant || interpreter ? 'events e' : `events e ${SCAN[kind]}`;
}

export function conditionOf(criteria: Criteria, types: readonly EventType[]): Condition {
  const { docket, defendant, language, judge, eventType, from, to, category, cancelled } = criteria;
  const conditions: Condition[] = [[NOT_DELETED], ...aboutTheTeam(criteria)];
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
  if (defendant) {
    const [sql, ...parameters] = namesBeginning(defendant);
    const links = 'event_defendants ed JOIN defendants d ON d.id = ed.defendant_id';
    conditions.push([`e.id IN (SELECT ed.event_id FROM ${links} WHERE ${sql})`, ...parameters]);
  }
  return allOf(...conditions);
}

function aboutTheTeam({ interpreter, class: interpreterClass, staffed }: Criteria): Condition[] {
  const assigned = 'SELECT 1 FROM assignments a WHERE a.event_id = e.id';
  const conditions: Condition[] = [];
  if (staffed) conditions.push([`${staffed === 'no' ? 'NOT ' : ''}EXISTS (${assigned})`]);
  if (interpreter) {
    const ofClass: Condition[] = interpreterClass ? [['a.interpreter_class = ?', interpreterClass]] : [];
    const [sql, ...parameters] = allOf(['a.interpreter_id = ?', interpreter], ...ofClass);
    conditions.push([`e.id IN (SELECT a.event_id FROM assignments a WHERE ${sql})`, ...parameters]);
  } else if (interpreterClass) {
    conditions.push([`EXISTS (${assigned} AND a.interpreter_class = ?)`, interpreterClass]);
  }
  return conditions;
}
