import { maximalCliques } from './cliques';
import type { Aim, SolverInterpreter, Pairing, SolverInput } from './solver-input';

/** A variable from 0 to 1. */
interface Column {
  readonly costs: Partial<Record<Aim, number>>;
  /** One that follows from the others comes out whole without being made to, and that is quicker. */
  readonly mustBeWhole: boolean;
  isSetBy(plan: ReadonlySet<Pairing>): boolean;
}

/** The sum of the columns `plus`, less that of the columns `minus`, is at most `limit`. */
interface Row {
  readonly plus: readonly number[];
  readonly minus: readonly number[];
  readonly limit: number;
}

/** An input as an integer program, in which each aim is a sum to make small. Its first columns are the pairings. */
export class Program {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];
  private readonly columnOf = new Map<Pairing, number>();
  private readonly matterOf: ReadonlyMap<number, number>;
  private readonly conflictsOf: ReadonlyMap<number, ReadonlySet<number>>;

  /** In any one aim, a plan pays at most once for each place and once for each interpreter. */
  private readonly mostCosts: number;

  constructor({ needs, interpreters, pairings }: SolverInput) {
    this.mostCosts = needs.reduce((sum, { places }) => sum + places, interpreters.length);
    this.matterOf = new Map(needs.map(({ id, matter }) => [id, matter]));
    this.conflictsOf = new Map(needs.map(({ id, conflicts }) => [id, new Set(conflicts)]));

    for (const pairing of pairings) {
      const costs = { coverage: -1, fit: pairing.drawback };
      this.columnOf.set(pairing, this.addAnyOf([pairing], costs, true));
    }
    for (const { id, places } of needs) {
      const rivals = pairings.filter(({ need }) => need === id);
      this.addRow(rivals, [], places);
    }
    for (const interpreter of interpreters) {
      const theirs = pairings.filter((pairing) => pairing.interpreterId === interpreter.id);
      if (theirs.length === 0) continue;
      const cliques = maximalCliques(theirs, (a, b) => this.conflictsOf.get(a.need)?.has(b.need) ?? false);
      this.keepToOnePlace(interpreter, cliques);
      this.chargeForNewCases(theirs);
      this.chargeForLoad(interpreter, theirs, Math.min(theirs.length, cliques.length));
    }
  }

  valuesOf(plan: readonly Pairing[]): number[] {
    const chosen = new Set(plan);
    return this.columns.map((column) => Number(column.isSetBy(chosen)));
  }

  /** What one step in each aim weighs: more than any plan can cost in all later aims together. */
  weightsOf(aims: readonly Aim[]): { aim: Aim; weight: number }[] {
    let next = 1;
    const weights = aims.toReversed().map((aim) => {
      const weight = next;
      const costs = this.columns.map((column) => column.costs[aim] ?? 0).sort((a, b) => b - a);
      next *= costs.slice(0, this.mostCosts).reduce((sum, cost) => sum + cost, 1);
      return { aim, weight };
    });
    return weights.reverse();
  }

  /** A row for each group of events that exclude each other bounds the search far better than one for each pair. */
  private keepToOnePlace({ isExtra, recentDays }: SolverInterpreter, cliques: readonly Pairing[][]): void {
    const costs = { contractors: 1, balance: recentDays };
    const calledIn = isExtra ? [this.addAnyOf(cliques.flat(), costs, true)] : [];
    for (const clique of cliques) this.addRow(clique, calledIn, isExtra ? 0 : 1);
  }

  /** A new face on a case counts once, however many of its events they take. */
  private chargeForNewCases(theirs: readonly Pairing[]): void {
    const unknown = theirs.filter(({ knowsCase }) => !knowsCase);
    for (const matter of new Set(unknown.map(({ need }) => this.matterOf.get(need)))) {
      const ofCase = unknown.filter(({ need }) => this.matterOf.get(need) === matter);

      const isNew = this.addAnyOf(ofCase, { continuity: 1 });
      for (const pairing of ofCase) this.addRow([pairing], [isNew], 0);
    }
  }

  /** Somebody's first event of the day costs 1, the second 2, and so on, which spreads the work. */
  private chargeForLoad({ booked }: SolverInterpreter, theirs: readonly Pairing[], most: number): void {
    const steps = Array.from({ length: most }, (_, before) =>
      this.addColumn({
        costs: { balance: booked + before + 1 },
        mustBeWhole: false,
        isSetBy: (plan) => theirs.filter((pairing) => plan.has(pairing)).length > before,
      }),
    );
    this.addRow(theirs, steps, 0);
  }

  private addAnyOf(pairings: readonly Pairing[], costs: Column['costs'], mustBeWhole = false): number {
    return this.addColumn({ costs, mustBeWhole, isSetBy: (plan) => pairings.some((each) => plan.has(each)) });
  }

  private addColumn(column: Column): number {
    return this.columns.push(column) - 1;
  }

  private addRow(pairings: readonly Pairing[], minus: readonly number[], limit: number): void {
    this.rows.push({ plus: pairings.flatMap((pairing) => this.columnOf.get(pairing) ?? []), minus, limit });
  }
}
