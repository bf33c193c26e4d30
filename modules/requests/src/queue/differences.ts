import type { ScheduledEvent } from '#scheduling';
import { factsOf } from '../records/describe';
import { type Arrangement, ARRANGEMENTS, differingArrangements } from '../records/request-details';

/** Something on which a request and an event disagree. In both pairs the request's comes first. */
export interface Difference {
  readonly name: Arrangement;
  readonly label: string;
  readonly shown: readonly [string, string];
  /** They say what was chosen too, so that a choice doesn't outlive a change to it. */
  readonly values: readonly string[];
}

export type Choices = Partial<Record<Arrangement, string>>;

export class UnsettledDifferences extends Error {
  constructor() {
    super('The request and the event differ.');
  }
}

/** Where only one of the two names a time or a place, there is nothing to settle. */
export function differencesToSettle(asked: ScheduledEvent, event: ScheduledEvent): Difference[] {
  return differingArrangements(asked, event).flatMap((name) => {
    const label = ARRANGEMENTS[name];
    const shown = [String(factsOf(asked)[label]), String(factsOf(event)[label])] as const;
    return shown.includes('')
      ? []
      : { name, label, shown, values: [`request ${asked.row[name]}`, `event ${event.row[name]}`] };
  });
}
