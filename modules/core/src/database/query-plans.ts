/**
 * SQLite joins the two sides of a CROSS JOIN in the order written, and this has MariaDB do the same. Left to itself
 * after an import or a restore, its planner reads every assignment there is to show two weeks.
 */
export function keepingJoinOrder(sql: string): string {
  return sql.replaceAll('CROSS JOIN', 'STRAIGHT_JOIN');
}

/** EXISTS, asked for each outer row in turn. Given the word itself, MariaDB may start by copying the whole inner table. */
export function anyRowIn(tablesAndCondition: string): string {
  return `(SELECT 1 FROM ${tablesAndCondition} LIMIT 1) IS NOT NULL`;
}
