import type { CaseNumber, SqlValue } from '#core';

/** Part of a WHERE clause about `events e`, and its parameters. */
export type Condition = readonly [sql: string, ...parameters: SqlValue[]];

export function allOf(...conditions: readonly Condition[]): Condition {
  return [conditions.map(([sql]) => sql).join(' AND '), ...conditions.flatMap(([, ...values]) => values)];
}

export function oneOf(column: string, values: readonly SqlValue[]): Condition {
  return values.length > 0 ? [`${column} IN (${values.map(() => '?').join(', ')})`, ...values] : ['1 = 0'];
}

/** `isSameCase()` in SQL. */
export function inCase({ office, year, type, serial }: CaseNumber): Condition {
  const inAnyOffice: Condition = [
    'e.case_year = ? AND e.case_serial = ? AND e.case_type = ?',
    year,
    serial,
    type,
  ];
  return office === null
    ? inAnyOffice
    : allOf(inAnyOffice, ['COALESCE(e.case_office, ?) = ?', office, office]);
}
