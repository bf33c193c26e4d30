import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Actor, Catalog, Database, UnacceptedWarnings } from '#core';
import { injectable } from '#mvc';
import { Assignments, briefly, EventRecords, type StoredEvent } from '#scheduling';

/** One ticked line of a proposal. */
export interface Choice {
  readonly eventId: number;
  readonly interpreterId: number;
  /** The event’s `terms`, as the office saw it. */
  readonly terms: string;
}

/** Saves what the office accepts of a proposal, as far as it still holds. */
@injectable()
export class Acceptance {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly records: EventRecords,
    private readonly assignments: Assignments,
  ) {}

  /** Returns a sentence or two for each choice that wasn't saved. Each has its own write, so that no desk waits long. */
  async save(actor: Actor, choices: readonly Choice[]): Promise<string[]> {
    const refusals = [];
    for (const choice of choices) {
      const { name } = (await this.catalog.lists()).interpreters.get(choice.interpreterId);
      const refusal = await this.database.write(actor, async () => {
        const stored = await this.records.get(choice.eventId);
        const problem = await this.assign(actor, stored, choice);
        return problem && `${name} was not assigned to the ${briefly(stored.event)}. ${problem}`;
      });
      if (refusal) refusals.push(refusal);
      await nextTurn();
    }
    return refusals;
  }

  private async assign(actor: Actor, stored: StoredEvent, choice: Choice): Promise<string | undefined> {
    const change = whatChanged(stored, choice);
    if (change) return change;
    try {
      await this.assignments.assign(
        actor,
        choice.eventId,
        choice.interpreterId,
        [],
        'assigned from a proposal',
      );
      return undefined;
    } catch (error) {
      if (error instanceof UnacceptedWarnings) return error.message;
      throw error;
    }
  }
}

function whatChanged({ row, event }: StoredEvent, choice: Choice): string | undefined {
  if (row.deletedAt) return 'It has been deleted.';
  if (event.cancellation) return 'It has been cancelled.';
  if (event.terms !== choice.terms) return 'Its date, time, length, place, type or language has changed.';
  if (event.has(choice.interpreterId)) return undefined;
  if (event.unfilledSlots === 0) return 'It has been filled.';
  return event.isOver ? 'It is over.' : undefined;
}
