import { allOf, type CaseNumber, type Condition } from '#core';

/** `isSameCase()` in SQL, about the table with this alias. */
export function inCase({ office, year, type, serial }: CaseNumber, alias = 'e'): Condition {
  const inAnyOffice: Condition = [
    `${alias}.case_year = ? AND ${alias}.case_serial = ? AND ${alias}.case_type = ?`,
    year,
    serial,
    type,
  ];
  return office === null
    ? inAnyOffice
    : allOf(inAnyOffice, [`COALESCE(${alias}.case_office, ?) = ?`, office, office]);
}
