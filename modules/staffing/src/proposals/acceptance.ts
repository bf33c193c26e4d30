import { setImmediate as nextTurn } from 'node:timers/promises';
import { briefly, EventRecords, EventWriter, type StoredEvent } from '#admin';
import { type Actor, Catalog, CourtClock, Database, type Moment, UnacceptedWarnings } from '#core';
import { injectable } from '#mvc';
import { termsOf } from '../engagements/terms';
import { isOver } from './openings';

/** One ticked line of a proposal. */
export interface Choice {
  readonly eventId: number;
  readonly interpreterId: number;
  /** `termsOf()` the event, as the office saw it. */
  readonly terms: string;
}

/** Saves what the office accepts of a proposal, as far as it still holds. */
@injectable()
export class Acceptance {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly records: EventRecords,
    private readonly writer: EventWriter,
    private readonly clock: CourtClock,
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
    const change = whatChanged(stored, choice, this.clock.now());
    if (change) return change;
    try {
      await this.writer.revise(actor, choice.eventId, {
        action: 'assigned from a proposal',
        change: ({ interpreterIds }) => ({
          interpreterIds: [...new Set([...interpreterIds, choice.interpreterId])],
        }),
      });
      return undefined;
    } catch (error) {
      if (error instanceof UnacceptedWarnings) return error.message;
      throw error;
    }
  }
}

function whatChanged({ row, event }: StoredEvent, choice: Choice, now: Moment): string | undefined {
  if (row.deletedAt) return 'It has been deleted.';
  if (event.cancellation) return 'It has been cancelled.';
  if (termsOf(event) !== choice.terms) return 'Its date, time, length, place, type or language has changed.';
  if (event.has(choice.interpreterId)) return undefined;
  if (event.openPlaces === 0) return 'It has been filled.';
  return isOver(event, now) ? 'It is over.' : undefined;
}
