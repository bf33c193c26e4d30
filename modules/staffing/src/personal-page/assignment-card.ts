import type { Description, ListedInterpreter } from '#core';
import type { ScheduledEvent } from '#scheduling';
import type { Appointment } from '../calendars/appointment';
import { factsForAssigned, factsOf, titleOf, whenOf } from '../engagements/particulars';
import { formVersionOf } from '../engagements/terms';
import { hasConfirmed } from './own-assignments';

/** The page is given these and never an event, so that it can't show what is the office's or a colleague's. */
export interface AssignmentCard {
  readonly id: number;
  readonly formVersion: string;
  readonly start: string;
  readonly when: string;
  readonly title: string;
  readonly facts: Description;
  readonly isCancelled: boolean;
  /** Or there is nothing left to confirm. */
  readonly isConfirmed: boolean;
  readonly hasBegun: boolean;
}

export function assignmentCard(
  event: ScheduledEvent,
  interpreter: ListedInterpreter,
  withNames: boolean,
): AssignmentCard {
  return {
    id: event.id,
    formVersion: formVersionOf(event),
    start: `${event.date} ${event.time ?? ''}`,
    when: whenOf(event),
    title: titleOf(event),
    facts: { ...factsOf([event]), ...factsForAssigned(event, withNames) },
    isCancelled: !event.isOn,
    isConfirmed: event.isDeleted || hasConfirmed(event, interpreter),
    hasBegun: event.hasBegun,
  };
}

export function withdrawnCard(work: Appointment & { id: number }): AssignmentCard {
  const { id, title, date, time } = work;
  const standing = { isCancelled: true, isConfirmed: true, hasBegun: false };
  return {
    id,
    formVersion: '',
    start: `${date} ${time ?? ''}`,
    when: whenOf(work),
    title,
    facts: {},
    ...standing,
  };
}
