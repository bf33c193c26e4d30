import { classOf, type InterpreterClass, type ListedInterpreter } from '#core';
import type { ScheduledEvent } from '../events/scheduled-event';
import { type Circumstances, type Obstacle, obstaclesTo } from '../events/warning-rules';

export interface Candidate {
  readonly interpreter: ListedInterpreter;
  readonly interpreterClass: InterpreterClass;
  readonly obstacles: readonly Obstacle[];
  /** How many events they already have that day. */
  readonly engagements: number;
}

/** Those who are free come first: staff, then contractors who are at the court that day anyway. */
export function rankCandidates(
  interpreters: readonly ListedInterpreter[],
  event: ScheduledEvent,
  circumstances: Circumstances,
): Candidate[] {
  const rank = ({ interpreter, obstacles, engagements }: Candidate): number =>
    obstacles.length > 0 ? 3 : interpreter.isStaff ? 0 : engagements > 0 ? 1 : 2;
  return interpreters
    .filter(({ id }) => !event.has(id))
    .map((interpreter) => ({
      interpreter,
      interpreterClass: classOf(interpreter, event.language.id),
      obstacles: obstaclesTo(interpreter, event, circumstances),
      engagements: circumstances.day.filter((other) => !other.cancellation && other.has(interpreter.id))
        .length,
    }))
    .sort((a, b) => rank(a) - rank(b));
}
