/** An event with unfilled slots. */
export interface Need {
  readonly id: number;
  readonly places: number;
  /** The same for all events of one case. */
  readonly matter: number;
  /** The other needs that nobody can take as well as this one. */
  readonly conflicts: readonly number[];
}

export interface SolverInterpreter {
  readonly id: number;
  /** A contractor with nothing that day, who would have to be called in. */
  readonly isExtra: boolean;
  /** How many events they already have that day. */
  readonly booked: number;
  readonly recentDays: number;
}

/** Somebody who could take a place, if nothing else were proposed for them. */
export interface Pairing {
  readonly need: number;
  readonly interpreterId: number;
  readonly knowsCase: boolean;
  /** A whole number, 0 for the best fit. */
  readonly drawback: number;
}

/** A day as plain numbers, which can cross to another thread. Needs are in order of time. */
export interface SolverInput {
  readonly needs: readonly Need[];
  readonly interpreters: readonly SolverInterpreter[];
  readonly pairings: readonly Pairing[];
}

/** What a plan is judged by. No gain in one aim makes up for a loss in an aim before it. */
export const AIMS = ['coverage', 'contractors', 'continuity', 'fit', 'balance'] as const;

export type Aim = (typeof AIMS)[number];

export interface Limits {
  /** For the whole search. */
  readonly timeLimitSeconds: number;
  /** It ends this soon if only the finer points are unproven, since those can take far longer. */
  readonly usualSeconds: number;
}

export interface Solution {
  readonly plan: readonly Pairing[];
  /** The aims, from the first, in which no plan can do better. */
  readonly proven: readonly Aim[];
}
