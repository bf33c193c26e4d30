import { allOf, anyRowIn, type Condition, type IsoDate, oneOf, type Period, type SqlValue } from '#core';

/** As `IS NULL`, this would draw SQLite to the index on deleted_at, which nearly every row matches. */
export const NOT_DELETED = '(e.deleted_at IS NULL) = 1';

/** Which events to read. Whatever is given must hold, and an empty list matches nothing. */
export interface EventFilter extends Partial<Period> {
  readonly ids?: readonly number[];
  readonly dates?: readonly IsoDate[];
  readonly judgeId?: number;
  readonly eventTypeId?: number;
  readonly languageId?: number;
  readonly submitterId?: number;
  /** It takes place in one of these, by its own choice or as its judge's room. */
  readonly placeIds?: readonly number[];
  /** One of these is assigned to it. */
  readonly interpreterIds?: readonly number[];
  /** "on" leaves out cancelled events, and "all" brings in deleted ones. */
  readonly states?: 'on' | 'all';
}

/** A condition on `events e`. */
export function conditionFor(filter: EventFilter): Condition {
  const { ids, dates, placeIds, interpreterIds, states } = filter;
  const given = (sql: string, value: SqlValue | undefined): Condition | undefined =>
    value === undefined ? undefined : [sql, value];
  const conditions: (Condition | false | undefined)[] = [
    ['1 = 1'],
    given('e.date >= ?', filter.from),
    given('e.date <= ?', filter.to),
    given('e.judge_id = ?', filter.judgeId),
    given('e.event_type_id = ?', filter.eventTypeId),
    given('e.language_id = ?', filter.languageId),
    given('e.submitter_id = ?', filter.submitterId),
    ids && oneOf('e.id', ids),
    dates && oneOf('e.date', dates),
    placeIds && oneOf('COALESCE(e.location_id, e.usual_location_id)', placeIds),
    interpreterIds && assignedToOneOf(interpreterIds),
    states !== 'all' && [NOT_DELETED],
    states === 'on' && ['(e.cancellation_reason_id IS NULL) = 1'],
  ];
  return allOf(...conditions.filter((condition) => typeof condition === 'object'));
}

function assignedToOneOf(interpreterIds: readonly number[]): Condition {
  const [among, ...parameters] = oneOf('a.interpreter_id', interpreterIds);
  return [anyRowIn(`assignments a WHERE a.event_id = e.id AND ${among}`), ...parameters];
}
