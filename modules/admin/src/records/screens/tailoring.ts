import type { Request, Result, Values } from '#mvc';
import type { RecordBook } from '../record-book';
import type { Stored } from '../record-kind';

/** Where one kind's screens differ from the rest. */
export interface Tailoring<Details> {
  /** A template for more buttons above the list. */
  readonly listActions?: string;
  /** Replaces the list. */
  list?(request: Request, book: RecordBook<Details>): Promise<Result>;
  /** The properties that pages leave out, for the record with these values. They keep what they hold. */
  hidden?(values: Values): readonly string[] | Promise<readonly string[]>;
  /** Labels to use in place of the properties' own. */
  labels?(values: Values): Readonly<Record<string, string>>;
  /** Makes values out of the controls of a property's own partial. */
  gather?(body: Values): Values;
  /** More for the record's page. */
  aside?(request: Request, stored: Stored<Details>): Promise<{ template: string; variables: object }>;
  /** The record of another kind that this id stands for. */
  elsewhere?(id: number): Promise<{ kind: string; id: number } | undefined>;
}
