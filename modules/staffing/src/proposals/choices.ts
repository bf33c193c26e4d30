import { Catalog } from '#core';
import { injectable } from '#mvc';
import { Schedule, type ScheduledEvent } from '#scheduling';
import type { Choice } from './acceptance';

const CHOICE = /^(\d{1,9}) (\d{1,9}) (\S{1,80})$/;

/** The value of a line's tick box. */
export function choiceValue(event: ScheduledEvent, interpreterId: number): string {
  return `${event.id} ${interpreterId} ${event.terms}`;
}

/** Reads the ticked boxes of a proposal. */
@injectable()
export class Choices {
  constructor(
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
  ) {}

  /** Undefined if one of them names no event or no interpreter. */
  async read(values: readonly string[]): Promise<Choice[] | undefined> {
    const choices = [...new Set(values)].map((value) => {
      const [, eventId = 0, interpreterId = 0, terms = ''] = CHOICE.exec(value) ?? [];
      return { eventId: Number(eventId), interpreterId: Number(interpreterId), terms };
    });
    const { interpreters } = await this.catalog.lists();
    const events = await this.schedule.byIds(choices.map(({ eventId }) => eventId));
    const known = choices.every(({ interpreterId }) => interpreters.find(interpreterId));
    return known && events.length === choices.length ? choices : undefined;
  }
}
