import { groupBy, type InterpreterClass } from '#core';
import { type AssignedWork, assignmentsOf, type ReportedEvent } from '#scheduling';

/** What the Administrative Office counts as one event. `event` has the date, case and language that all of it shares. */
export interface AoEvent extends AssignedWork {
  readonly countsAs: 'in' | 'out' | 'cancelled';
  /** The interpreter's other events that day, in the same case and language. */
  readonly merged: readonly ReportedEvent[];
}

const CLASSES: readonly InterpreterClass[] = [
  'staff',
  'certified',
  'professionally qualified',
  'language skilled',
];

/** Must be given whole days. */
export function aoEventsOf(events: readonly ReportedEvent[]): AoEvent[] {
  const assignments = assignmentsOf(events.filter(({ type }) => type.category !== 'other'));
  return [...groupBy(assignments, identityOf).values()].map((group) => {
    const [deciding, ...rest] = group.sort(byPrecedence) as [AssignedWork, ...AssignedWork[]];
    const { event, interpreter, interpreterClass } = deciding;
    return {
      event,
      interpreter,
      interpreterClass,
      countsAs: event.cancellation ? 'cancelled' : event.type.category === 'in' ? 'in' : 'out',
      merged: rest.map((other) => other.event),
    };
  });
}

/** Events without a case number have the same empty parts, and so fall together. */
function identityOf({ interpreter, event }: AssignedWork): string {
  const { date, language, caseOffice, caseYear, caseType, caseSerial, caseText } = event;
  return [interpreter.id, date, language.id, caseOffice, caseYear, caseType, caseSerial, caseText].join();
}

/** One that was held before one that was cancelled, then in court before out of court, then the higher class. */
function byPrecedence(a: AssignedWork, b: AssignedWork): number {
  return (
    Number(Boolean(a.event.cancellation)) - Number(Boolean(b.event.cancellation)) ||
    Number(a.event.type.category === 'out') - Number(b.event.type.category === 'out') ||
    CLASSES.indexOf(a.interpreterClass) - CLASSES.indexOf(b.interpreterClass)
  );
}
