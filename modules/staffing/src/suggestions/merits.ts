import { counted, type InterpreterClass } from '#core';
import { type Candidate, RECENT_DAYS } from '#scheduling';

/** What speaks for somebody, for one event. */
export interface Merits extends Candidate {
  readonly saidFree: boolean;
  /** Their other events of the case, up to and including that day, and after it. */
  readonly onCase: { readonly soFar: number; readonly later: number };
  readonly recentDays: number;
  /** They have an event that day that can't be checked for a conflict. */
  readonly hasUntimedEvent: boolean;
}

export interface Reason {
  readonly text: string;
  readonly tone?: 'success' | 'warning';
}

const CREDENTIAL_RANKS: Record<InterpreterClass, number> = {
  staff: 0,
  certified: 0,
  'professionally qualified': 1,
  'language skilled': 2,
};

/** A contractor who would have to be called in for this. */
export function isExtra({ interpreter, engagements }: Merits): boolean {
  return !interpreter.isStaff && engagements === 0;
}

export function knowsCase({ onCase }: Merits): boolean {
  return onCase.soFar + onCase.later > 0;
}

/** The credential counts most. Among equals, a contractor who has said that they are free goes before one who hasn't. */
export function drawbackOf(merits: Merits): number {
  return 2 * CREDENTIAL_RANKS[merits.interpreterClass] + Number(isExtra(merits) && !merits.saidFree);
}

/** The best first, by the same order of aims as a proposal has. */
export function byMerit(a: Merits, b: Merits): number {
  const [first, second] = [keyOf(a), keyOf(b)];
  return first.map((value, index) => value - (second[index] ?? 0)).find((gap) => gap !== 0) ?? 0;
}

function keyOf(merits: Merits): number[] {
  return [
    merits.obstacles.length > 0,
    isExtra(merits),
    !knowsCase(merits),
    drawbackOf(merits),
    !merits.interpreter.isStaff,
    merits.engagements,
    merits.recentDays,
  ].map(Number);
}

export function reasonsFor(merits: Merits, isTimed: boolean): Reason[] {
  const { saidFree, engagements, onCase, recentDays, hasUntimedEvent } = merits;
  const reasons: [applies: boolean, text: string, tone?: Reason['tone']][] = [
    [onCase.soFar > 0, `knows the case (${counted(onCase.soFar, 'event')})`, 'success'],
    [onCase.soFar === 0 && onCase.later > 0, 'is on the case later', 'success'],
    [saidFree, 'said they are free', 'success'],
    [!saidFree && isTimed, 'no conflict'],
    [engagements > 0, `has ${counted(engagements, 'event')} that day`],
    [hasUntimedEvent, 'has an event without a time', 'warning'],
    [isExtra(merits), 'would be called in'],
    [true, `worked ${recentDays} of ${RECENT_DAYS} days`],
  ];
  return reasons.filter(([applies]) => applies).map(([, text, tone]) => ({ text, tone }));
}
