import type {
  CancellationReason,
  CaseColumns,
  EventType,
  InterpreterClass,
  Language,
  ListedInterpreter,
  ListedJudge,
} from '#core';
import type { CourtEvent } from '../events/entities';

export type EventColumns = CaseColumns &
  Pick<
    CourtEvent,
    | 'id'
    | 'date'
    | 'time'
    | 'endTime'
    | 'expectedMinutes'
    | 'submissionDate'
    | 'submissionTime'
    | 'cancellationDate'
    | 'cancellationTime'
  >;

export interface Assignee {
  readonly interpreter: ListedInterpreter;
  /** As it was when the work was assigned. */
  readonly interpreterClass: InterpreterClass;
}

/** All that a report may ask about an event. */
export interface ReportedEvent extends EventColumns {
  readonly language: Language;
  readonly type: EventType;
  readonly judge: ListedJudge;
  readonly cancellation: CancellationReason | undefined;
  readonly team: readonly Assignee[];
}

/** One interpreter at one event. */
export interface AssignedWork extends Assignee {
  readonly event: ReportedEvent;
}

export function assignmentsOf(events: readonly ReportedEvent[]): AssignedWork[] {
  return events.flatMap((event) =>
    event.team.map(({ interpreter, interpreterClass }) => ({ event, interpreter, interpreterClass })),
  );
}
