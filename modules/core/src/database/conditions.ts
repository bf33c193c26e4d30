import type { SqlValue } from './unit-of-work';

/** Part of a WHERE clause, and its parameters. */
export type Condition = readonly [sql: string, ...parameters: SqlValue[]];

export function allOf(...conditions: readonly Condition[]): Condition {
  return [conditions.map(([sql]) => sql).join(' AND '), ...conditions.flatMap(([, ...values]) => values)];
}

export function oneOf(column: string, values: readonly SqlValue[]): Condition {
  return values.length > 0 ? [`${column} IN (${placeholdersFor(values)})`, ...values] : ['1 = 0'];
}

/** "?, ?, ?". An empty list is no valid SQL, so it gets NULL, which matches nothing. */
export function placeholdersFor(values: readonly unknown[]): string {
  return values.map(() => '?').join(', ') || 'NULL';
}
