import { ExtensionPoint } from '#mvc';

/**
 * A table that ties defendants' names to a module's records, and that a rename or merge must therefore follow. It has
 * `defendant_id` and `position`, and the records have a `version`, a `judge_id` and the `case_…` columns.
 */
export interface DefendantLink {
  readonly table: string;
  readonly ownerTable: string;
  readonly ownerColumn: string;
  /** What history calls such a record. */
  readonly subject: string;
}

export const defendantLinks = new ExtensionPoint<DefendantLink>({ keptWhenOff: true });
