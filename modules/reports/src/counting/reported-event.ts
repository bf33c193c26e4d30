import {
  type CancellationReason,
  type CaseColumns,
  type CourtEvent,
  type EventType,
  type InterpreterClass,
  type Language,
  type ListedInterpreter,
  type ListedJudge,
} from '#core';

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
