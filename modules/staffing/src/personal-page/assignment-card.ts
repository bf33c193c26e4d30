import type { Description, ListedInterpreter, Moment, ScheduledEvent } from '#core';
import { factsOf, titleOf, whenOf } from '../engagements/particulars';
import { hasBegun, sightOf } from '../engagements/terms';
import { hasConfirmed } from './own-assignments';

/** The page is given these and never an event, so that it can't show what is the office's or a colleague's. */
export interface AssignmentCard {
  readonly id: number;
  readonly sight: string;
  readonly when: string;
  readonly title: string;
  readonly facts: Description;
  readonly isCancelled: boolean;
  readonly isConfirmed: boolean;
  readonly hasBegun: boolean;
}

export function assignmentCard(
  event: ScheduledEvent,
  interpreter: ListedInterpreter,
  { now, withNames }: { now: Moment; withNames: boolean },
): AssignmentCard {
  return {
    id: event.id,
    sight: sightOf(event),
    when: whenOf(event),
    title: titleOf(event),
    facts: { ...factsOf([event]), Defendants: withNames ? event.defendants : [], Comments: event.comments },
    isCancelled: event.cancellation !== undefined,
    isConfirmed: hasConfirmed(event, interpreter),
    hasBegun: hasBegun(event, now),
  };
}
