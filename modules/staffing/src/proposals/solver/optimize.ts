import type { Highs, Model, ModelData } from 'highs';
import { greedyPlan } from './greedy';
import { Program } from './program';
import { type Aim, AIMS, type Limits, type Pairing, type SolverInput, type Solution } from './solver-input';

/** These programs are nearly solved by their relaxation, so most of HiGHS's cleverness only costs time. */
const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 0.5,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_detect_symmetry: false,
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pool_soft_limit: 1,
  mip_pscost_minreliable: 0,
  mip_root_presolve_only: true,
};

/** Coverage is settled first, and then held. The other aims share a round, with weights that keep their order. */
const ROUNDS = [AIMS.slice(0, 1), AIMS.slice(1)];

/** A round may end early when its first aim is proven, and its second is within this many steps of the bound. */
const NEAR_ENOUGH = 3;

/** Yields the best plan after each round. It blocks its thread. */
export function* optimize(highs: Highs, input: SolverInput, limits: Limits): Generator<Solution> {
  const search = new Search(highs, input, limits);
  try {
    let best: Solution = { plan: greedyPlan(input), proven: [] };
    for (const aims of ROUNDS) {
      const { plan, proven } = search.improve(best.plan, aims);
      yield (best = { plan, proven: [...best.proven, ...proven] });
      if (proven.length < aims.length) return;
    }
  } finally {
    search.model.dispose();
  }
}

class Search {
  readonly model: Model;
  private readonly started = { at: performance.now(), usage: process.cpuUsage() };
  private readonly program: Program;

  constructor(
    private readonly highs: Highs,
    private readonly input: SolverInput,
    private readonly limits: Limits,
  ) {
    this.program = new Program(input);
    this.model = highs.createModel(modelOf(this.program, highs));
    this.model.options.set(OPTIONS);
  }

  /** No later round can give up what this one gains. */
  improve(start: readonly Pairing[], aims: readonly Aim[]): Solution {
    const { model, program } = this;
    const weights = program.weightsOf(aims);
    const costs = program.columns.map((column) =>
      weights.reduce((sum, { aim, weight }) => sum + weight * (column.costs[aim] ?? 0), 0),
    );
    const costOf = (plan: readonly Pairing[]): number =>
      program.valuesOf(plan).reduce((sum, value, column) => sum + value * (costs[column] ?? 0), 0);
    // Doing a step better in an aim would take a cost that no plan gets below.
    const provenBy = (cost: number, bound: number): Aim[] =>
      weights
        .filter(({ weight }) => bound > Math.floor((cost + 0.25) / weight) * weight - 0.75)
        .map(({ aim }) => aim);

    model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs);
    model.setSolution({ colValue: program.valuesOf(start) });
    const nearEnough = NEAR_ENOUGH * (weights[1]?.weight ?? 1);
    const found = this.run((cost, bound) => provenBy(cost, bound).length > 0 && cost - bound < nearEnough);
    const plan = found && costOf(found) < costOf(start) ? found : start;
    const proven = provenBy(costOf(plan), found ? Number(model.info.get('mip_dual_bound')) : -Infinity);

    const indices = [...costs.keys()].filter((column) => costs[column] !== 0);
    model.addRow(-Infinity, costOf(plan), { indices, values: costs.filter((cost) => cost !== 0) });
    return { plan, proven };
  }

  private run(isGoodEnough: (cost: number, bound: number) => boolean): Pairing[] | undefined {
    const { model, limits } = this;
    const { callbackType, modelStatus: status, solutionStatus } = this.highs.constants;
    model.zeroAllClocks();
    model.options.set('time_limit', Math.max(0, limits.timeLimitSeconds - this.seconds));
    const { modelStatus } = model.run({
      [callbackType.mipInterrupt]: (event) => {
        const { mip_primal_bound: cost = Infinity, mip_dual_bound: bound = -Infinity } = event.data;
        if (this.secondsOfWork > limits.usualSeconds && isGoodEnough(cost, bound)) event.interrupt();
      },
    });
    if (![status.optimal, status.timeLimit, status.interrupted].some((each) => each === modelStatus))
      throw new Error(`HiGHS ended with status ${modelStatus}.`);
    if (model.info.get('primal_solution_status') !== solutionStatus.feasible) return undefined;
    const { colValue } = model.getSolution();
    return this.input.pairings.filter((_, column) => (colValue[column] ?? 0) > 0.5);
  }

  private get seconds(): number {
    return (performance.now() - this.started.at) / 1000;
  }

  /** Waiting for a processor doesn't count, or a busy machine would settle for a poorer plan. */
  private get secondsOfWork(): number {
    const { user, system } = process.cpuUsage(this.started.usage);
    return Math.min(this.seconds, (user + system) / 1e6);
  }
}

function modelOf({ columns, rows }: Program, { constants }: Highs): ModelData {
  const size = { numCols: columns.length, numRows: rows.length };
  const { integer, continuous } = constants.variableType;
  let entries = 0;
  return {
    ...size,
    colCost: columns.map(() => 0),
    colLower: columns.map(() => 0),
    colUpper: columns.map(() => 1),
    integrality: columns.map(({ mustBeWhole }) => (mustBeWhole ? integer : continuous)),
    rowLower: rows.map(() => -Infinity),
    rowUpper: rows.map(({ limit }) => limit),
    matrix: {
      ...size,
      format: 'csr',
      starts: [0, ...rows.map(({ plus, minus }) => (entries += plus.length + minus.length))],
      indices: rows.flatMap(({ plus, minus }) => [...plus, ...minus]),
      values: rows.flatMap(({ plus, minus }) => [...plus.map(() => 1), ...minus.map(() => -1)]),
    },
  };
}
