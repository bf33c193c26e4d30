import type { IsoDate } from '#core';
import { injectable } from '#mvc';
import { Travel } from '../suggestions/travel';
import { type CallIn, Explanations, type Line } from './explanations';
import { Openings } from './openings';
import { solverInputOf } from './solver-input-of';
import { type Outcome, Solver } from './solver/solver';

export interface Proposal extends Omit<Outcome, 'plan'> {
  readonly lines: readonly Line[];
  readonly callIns: readonly CallIn[];
  readonly places: number;
  readonly covered: number;
}

/** Proposes interpreters for a day's unfilled slots. It writes nothing. */
@injectable()
export class Proposals {
  constructor(
    private readonly openings: Openings,
    private readonly travel: Travel,
    private readonly solver: Solver,
  ) {}

  async for(date: IsoDate): Promise<Proposal> {
    const openings = await this.openings.on(date);
    const input = solverInputOf(openings, await this.travel.minutes());
    const { plan, ...standing } = await this.solver.solve(input);
    const explanations = new Explanations(openings, input, plan);
    return {
      ...standing,
      lines: explanations.lines(),
      callIns: explanations.callIns(),
      places: openings.reduce((sum, { event }) => sum + event.unfilledSlots, 0),
      covered: plan.length,
    };
  }
}
