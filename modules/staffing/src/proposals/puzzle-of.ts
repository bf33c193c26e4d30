import { isSameCase, type ScheduledEvent } from '#core';
import { drawbackOf, isExtra, knowsCase } from '../suggestions/merits';
import { leavesNoTimeToTravel } from '../suggestions/travel';
import type { Opening } from './openings';
import type { Puzzle } from './solver/puzzle';

/** An event without a time is left out: nobody could be promised to be free for it. */
export function puzzleOf(openings: readonly Opening[], travelMinutes: number): Puzzle {
  const timed = openings.filter(({ event }) => event.span);
  const events = timed.map(({ event }) => event);
  const choices = timed.flatMap(({ event, suggestions }) =>
    suggestions.filter(({ obstacles }) => obstacles.length === 0).map((merits) => ({ event, merits })),
  );
  const oneEach = new Map(choices.map(({ merits }) => [merits.interpreter.id, merits]));
  return {
    needs: events.map((event) => ({
      id: event.id,
      places: event.openPlaces,
      matter: (events.find((other) => shareCase(event, other)) ?? event).id,
      conflicts: events
        .filter((other) => event.overlaps(other) || leavesNoTimeToTravel(event, other, travelMinutes))
        .map(({ id }) => id),
    })),
    hands: [...oneEach].map(([id, merits]) => ({
      id,
      isExtra: isExtra(merits),
      booked: merits.engagements,
      recentDays: merits.recentDays,
    })),
    pairings: choices.map(({ event, merits }) => ({
      need: event.id,
      hand: merits.interpreter.id,
      knowsCase: knowsCase(merits),
      drawback: drawbackOf(merits),
    })),
  };
}

export function shareCase({ caseNumber: a }: ScheduledEvent, { caseNumber: b }: ScheduledEvent): boolean {
  return a !== null && b !== null && isSameCase(a, b);
}
