import type { Pairing, Puzzle } from './puzzle';

/** Fills the day from morning to evening, each place with somebody who is there anyway if it can, and never looks back. */
export function greedyPlan({ needs, hands, pairings }: Puzzle): Pairing[] {
  const toCallIn = new Set(hands.filter(({ isExtra }) => isExtra).map(({ id }) => id));
  const plan: Pairing[] = [];
  for (const { id, places, conflicts } of needs) {
    const busy = new Set(plan.filter(({ need }) => conflicts.includes(need)).map(({ hand }) => hand));
    const team = pairings
      .filter(({ need, hand }) => need === id && !busy.has(hand))
      .sort(
        (a, b) =>
          Number(toCallIn.has(a.hand)) - Number(toCallIn.has(b.hand)) ||
          Number(b.knowsCase) - Number(a.knowsCase) ||
          a.drawback - b.drawback,
      )
      .slice(0, places);
    for (const { hand } of team) toCallIn.delete(hand);
    plan.push(...team);
  }
  return plan;
}
