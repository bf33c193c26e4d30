import type { IsoDate, IsoTime } from '../calendar/dates';
import type { CaseColumns } from '../cases/case-number';

/** For a record that must have a date and has none. It is plainly wrong, and falls in no report's period. */
export const NO_DATE: IsoDate = '1900-01-01';

/** A row of the predecessor's database. Its readers never throw: a value that they can't use is listed as an oddity. */
export interface OldRow {
  readonly id: number;
  /** As stored, and empty for NULL or a column that is missing. */
  raw(column: string): string;
  text(column: string, maxLength: number): string;
  /** For text that was stored with HTML entities, once or several times over. */
  decoded(column: string, maxLength: number): string;
  number(column: string): number | null;
  flag(column: string): boolean;
  date(column: string): IsoDate | null;
  time(column: string): IsoTime | null;
  /** Read in the office's time zone. */
  stamp(column: string): Date | null;
  docket(): CaseColumns;
  /** The new id of the row that this column names in an old table. */
  link(column: string, table: string): number | null;

  /** Lists an oddity. */
  note(text: string): void;
  /** Says that a record of ours already stands for this row. */
  mergeInto(id?: number): undefined;
  /** Lists the row with its values, which the history then keeps. */
  leaveOut(reason: string): undefined;
}

/** For a column that must have a value: the row's own, or else another, which is listed. */
export function orInstead<T extends string | Date>(row: OldRow, column: string, own: T | null, other: T): T {
  if (own !== null) return own;
  row.note(`${column} is set to ${other instanceof Date ? other.toISOString() : String(other)}`);
  return other;
}
