import type { ListedInterpreter } from '#core';
import { briefly, type ScheduledEvent } from '#scheduling';
import { isExtra, knowsCase, type Reason } from '../suggestions/merits';
import type { Suggestion } from '../suggestions/suggestions';
import type { Opening } from './openings';
import { shareCase } from './solver-input-of';
import type { Pairing, SolverInput } from './solver/solver-input';

/** What is proposed for one event. */
export interface Line {
  readonly event: ScheduledEvent;
  readonly proposed: readonly Suggestion[];
  readonly staysOpen: StaysOpen | undefined;
}

interface StaysOpen {
  readonly places: number;
  readonly why: string;
  readonly people: readonly { readonly name: string; readonly why: string }[];
}

/** A contractor who has nothing else that day. */
export interface CallIn {
  readonly interpreter: ListedInterpreter;
  readonly events: readonly ScheduledEvent[];
}

/** Puts a plan into words. */
export class Explanations {
  constructor(
    private readonly openings: readonly Opening[],
    private readonly input: SolverInput,
    private readonly plan: readonly Pairing[],
  ) {}

  lines(): Line[] {
    return this.openings.map(({ event, suggestions }) => {
      const chosen = suggestions.filter(({ interpreter }) => this.isProposed(interpreter, event));
      const others = suggestions.filter((suggestion) => !chosen.includes(suggestion));
      const places = event.unfilledSlots - chosen.length;
      return {
        event,
        proposed: chosen.map((each) => ({ ...each, reasons: this.reasonsFor(each, event) })),
        staysOpen: places > 0 ? { places, ...this.whyOpen(event, others, chosen.length) } : undefined,
      };
    });
  }

  callIns(): CallIn[] {
    const extras = this.openings.flatMap(({ suggestions }) => suggestions.filter(isExtra));
    return [...new Map(extras.map(({ interpreter }) => [interpreter.id, interpreter])).values()]
      .map((interpreter) => ({ interpreter, events: this.eventsOf(interpreter) }))
      .filter(({ events }) => events.length > 0);
  }

  private reasonsFor(suggestion: Suggestion, event: ScheduledEvent): Reason[] {
    const others = this.eventsOf(suggestion.interpreter).filter((other) => other !== event);
    const keepsCase = !knowsCase(suggestion) && others.some((other) => shareCase(event, other));
    return [
      ...(keepsCase ? [{ text: 'stays with the case that day', tone: 'success' as const }] : []),
      ...suggestion.reasons,
      ...(others.length > 0 ? [{ text: `proposed for ${others.length} more` }] : []),
    ];
  }

  private whyOpen(
    event: ScheduledEvent,
    others: readonly Suggestion[],
    filled: number,
  ): Omit<StaysOpen, 'places'> {
    if (!event.span) return { why: 'It has no time, so nobody can be checked for a conflict.', people: [] };
    const who = `${event.team.length + filled > 0 ? 'other ' : ''}active ${event.language.name} interpreter`;
    if (others.length === 0) return { why: `There is no ${who}.`, people: [] };
    return {
      why: `No ${who} can take it.`,
      people: others.map((other) => ({ name: other.interpreter.name, why: this.whyNot(other, event) })),
    };
  }

  private whyNot({ interpreter, obstacles }: Suggestion, event: ScheduledEvent): string {
    if (obstacles.length > 0) return obstacles.map(({ brief }) => brief).join('; ');
    const conflicts = this.input.needs.find(({ id }) => id === event.id)?.conflicts ?? [];
    const rivals = this.eventsOf(interpreter).filter(({ id }) => conflicts.includes(id));
    const words = rivals.map(
      (rival) =>
        `proposed for the ${briefly(rival)}${rival.overlaps(event) ? '' : ', with no time to travel'}`,
    );
    return words.join('; ') || 'free, but the search ended early';
  }

  private eventsOf(interpreter: ListedInterpreter): ScheduledEvent[] {
    const theirs = this.plan
      .filter(({ interpreterId }) => interpreterId === interpreter.id)
      .map(({ need }) => need);
    return this.openings.map(({ event }) => event).filter(({ id }) => theirs.includes(id));
  }

  private isProposed(interpreter: ListedInterpreter, event: ScheduledEvent): boolean {
    return this.plan.some(({ need, interpreterId }) => need === event.id && interpreterId === interpreter.id);
  }
}
