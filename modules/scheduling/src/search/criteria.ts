import type { CaseNumber, EventType, InterpreterClass, IsoDate } from '#core';
import type { DefendantName } from '../defendants/defendant-name';

/** What an event must be to be found. Whatever is given must hold. */
export interface Criteria {
  /** Text stands for an imported number that doesn't parse. */
  readonly docket?: CaseNumber | string | null;
  /** How the surnames and the given names begin. */
  readonly defendant?: DefendantName | null;
  readonly language?: number | null;
  readonly judge?: number | null;
  readonly eventType?: number | null;
  readonly interpreter?: number | null;
  readonly from?: IsoDate | null;
  readonly to?: IsoDate | null;
  readonly category?: EventType['category'] | null;
  readonly cancelled?: 'yes' | 'no' | null;
  /** Whether anyone at all is assigned. */
  readonly staffed?: 'yes' | 'no' | null;
  /** As it was when the work was assigned. Beside `interpreter`, it is that interpreter's. */
  readonly class?: InterpreterClass | null;
  /** Of dates, newest first unless told. A day always runs from morning to evening. */
  readonly order?: 'asc' | 'desc' | null;
}
