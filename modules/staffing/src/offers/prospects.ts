import { In } from 'typeorm';
import {
  CourtClock,
  Database,
  formatDate,
  type InterpreterClass,
  type ListedInterpreter,
  Person,
} from '#core';
import { injectable } from '#mvc';
import { Assignments, EventRecords, Schedule, type ScheduledEvent } from '#scheduling';
import type { Days } from '../engagements/particulars';
import { isSameTrial } from '../engagements/terms';
import { OfferRecords } from './offer-records';

export interface Prospect {
  readonly interpreter: ListedInterpreter;
  readonly interpreterClass: InterpreterClass;
  /** Why they can't be asked, if they can't. */
  readonly objections: string[];
}

/** What could be offered, and to whom. */
@injectable()
export class Prospects {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly events: EventRecords,
    private readonly assignments: Assignments,
    private readonly offers: OfferRecords,
    private readonly clock: CourtClock,
  ) {}

  canBeOffered(event: ScheduledEvent): boolean {
    return event.isOn && event.unfilledSlots > 0 && !event.hasBegun;
  }

  /** The event and the other days of its trial, as far as they can be offered. */
  async daysWith(event: ScheduledEvent): Promise<ScheduledEvent[]> {
    if (!this.canBeOffered(event)) return [];
    if (!event.type.runsForDays) return [event];
    const others = await this.schedule.find({
      from: this.clock.today(),
      eventTypeId: event.type.id,
      judgeId: event.judge.id,
    });
    const days = [event];
    for (const other of others) {
      // One interpreter can't take two that overlap, as those of two defendants would.
      const isNew = !days.some((day) => day.id === other.id || day.overlaps(other));
      if (isNew && isSameTrial(event, other) && this.canBeOffered(other)) days.push(other);
    }
    const position = ({ id }: ScheduledEvent): number => others.findIndex((other) => other.id === id);
    return days.sort((a, b) => position(a) - position(b));
  }

  /** The active interpreters of its language. */
  async for(days: Days): Promise<Prospect[]> {
    const prospects = new Map<number, Prospect>();
    for (const day of days) {
      const prefix = days.length > 1 ? `${formatDate(day.date, 'short')}: ` : '';
      const candidates = await this.assignments.candidatesFor(await this.events.get(day.id), false);
      for (const { interpreter, interpreterClass, obstacles } of candidates) {
        const prospect = prospects.get(interpreter.id) ?? { interpreter, interpreterClass, objections: [] };
        prospect.objections.push(...obstacles.map(({ brief }) => prefix + brief));
        prospects.set(interpreter.id, prospect);
      }
    }
    for (const { id } of await this.database.reader.findBy(Person, {
      id: In([...prospects.keys()]),
      email: '',
    }))
      prospects.get(id)?.objections.push('no e-mail address');
    for (const id of await this.alreadyAsked(days)) prospects.get(id)?.objections.push('already asked');
    return [...prospects.values()];
  }

  /** Those who have all of these days before them in an open offer. */
  private async alreadyAsked(days: Days): Promise<Set<number>> {
    const covering = (await this.offers.ofEvent(days[0].id)).filter(({ openDays }) =>
      days.every((day) => openDays.some(({ id }) => id === day.id)),
    );
    const asked = covering.flatMap((offer) => [...offer.contenders('none'), ...offer.contenders('accepted')]);
    return new Set(asked.filter(({ isUnreached }) => !isUnreached).map(({ interpreterId }) => interpreterId));
  }
}
