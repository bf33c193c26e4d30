import { isSameCase } from '#core';
import type { ScheduledEvent } from '#scheduling';
import { drawbackOf, isExtra, knowsCase } from '../suggestions/merits';
import { leavesNoTimeToTravel } from '../suggestions/travel';
import type { Opening } from './openings';
import type { SolverInput } from './solver/solver-input';

/** An event without a time is left out: nobody could be promised to be free for it. */
export function solverInputOf(openings: readonly Opening[], travelMinutes: number): SolverInput {
  const timed = openings.filter(({ event }) => event.span);
  const events = timed.map(({ event }) => event);
  const choices = timed.flatMap(({ event, suggestions }) =>
    suggestions.filter(({ obstacles }) => obstacles.length === 0).map((merits) => ({ event, merits })),
  );
  const oneEach = new Map(choices.map(({ merits }) => [merits.interpreter.id, merits]));
  return {
    needs: events.map((event) => ({
      id: event.id,
      places: event.unfilledSlots,
      matter: (events.find((other) => shareCase(event, other)) ?? event).id,
      conflicts: events
        .filter((other) => event.overlaps(other) || leavesNoTimeToTravel(event, other, travelMinutes))
        .map(({ id }) => id),
    })),
    interpreters: [...oneEach].map(([id, merits]) => ({
      id,
      isExtra: isExtra(merits),
      booked: merits.engagements,
      recentDays: merits.recentDays,
    })),
    pairings: choices.map(({ event, merits }) => ({
      need: event.id,
      interpreterId: merits.interpreter.id,
      knowsCase: knowsCase(merits),
      drawback: drawbackOf(merits),
    })),
  };
}

export function shareCase({ caseNumber: a }: ScheduledEvent, { caseNumber: b }: ScheduledEvent): boolean {
  return a !== null && b !== null && isSameCase(a, b);
}
