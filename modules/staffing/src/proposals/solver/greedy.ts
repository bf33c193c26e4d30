import type { Pairing, SolverInput } from './solver-input';

/** Fills the day from morning to evening, each place with somebody who is there anyway if it can, and never looks back. */
export function greedyPlan({ needs, interpreters, pairings }: SolverInput): Pairing[] {
  const toCallIn = new Set(interpreters.filter(({ isExtra }) => isExtra).map(({ id }) => id));
  const plan: Pairing[] = [];
  for (const { id, places, conflicts } of needs) {
    const busy = new Set(
      plan.filter(({ need }) => conflicts.includes(need)).map(({ interpreterId }) => interpreterId),
    );
    const team = pairings
      .filter(({ need, interpreterId }) => need === id && !busy.has(interpreterId))
      .sort(
        (a, b) =>
          Number(toCallIn.has(a.interpreterId)) - Number(toCallIn.has(b.interpreterId)) ||
          Number(b.knowsCase) - Number(a.knowsCase) ||
          a.drawback - b.drawback,
      )
      .slice(0, places);
    for (const { interpreterId } of team) toCallIn.delete(interpreterId);
    plan.push(...team);
  }
  return plan;
}
