import type { IsoDate } from '#core';
import { injectable } from '#mvc';
import { Travel } from '../suggestions/travel';
import { type CallIn, Explanations, type Line } from './explanations';
import { Openings } from './openings';
import { puzzleOf } from './puzzle-of';
import { type Outcome, Solver } from './solver/solver';

export interface Proposal extends Omit<Outcome, 'plan'> {
  readonly lines: readonly Line[];
  readonly callIns: readonly CallIn[];
  readonly places: number;
  readonly covered: number;
}

/** Proposes interpreters for a day's open places. It writes nothing. */
@injectable()
export class Proposals {
  constructor(
    private readonly openings: Openings,
    private readonly travel: Travel,
    private readonly solver: Solver,
  ) {}

  async for(date: IsoDate): Promise<Proposal> {
    const openings = await this.openings.on(date);
    const puzzle = puzzleOf(openings, await this.travel.minutes());
    const { plan, ...standing } = await this.solver.solve(puzzle);
    const explanations = new Explanations(openings, puzzle, plan);
    return {
      ...standing,
      lines: explanations.lines(),
      callIns: explanations.callIns(),
      places: openings.reduce((sum, { event }) => sum + event.openPlaces, 0),
      covered: plan.length,
    };
  }
}
