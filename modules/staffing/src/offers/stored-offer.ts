import type { ListedInterpreter } from '#core';
import type { ScheduledEvent } from '#scheduling';
import type { Answer, Lapse, Offer, OfferDay, OfferRecipient } from './entities';

export interface OfferedDay extends Pick<OfferDay, 'terms' | 'lapse'> {
  readonly event: ScheduledEvent;
}

export interface Addressee extends OfferRecipient {
  readonly interpreter: ListedInterpreter;
  /** Their mail was refused or given up. */
  readonly isUnreached: boolean;
}

/**
 * An offer as it stands at one moment. Lapses are worked out on reading as well as recorded, since time passes
 * without any event being saved.
 */
export class StoredOffer {
  constructor(
    readonly row: Offer,
    readonly days: readonly OfferedDay[],
    readonly addressees: readonly Addressee[],
  ) {}

  /** A day of a trial lapses by itself, and the rest stay on offer. */
  get openDays(): ScheduledEvent[] {
    return this.days.filter((day) => !this.lapseOf(day)).map(({ event }) => event);
  }

  /** Null while it is open. */
  get ending(): Lapse | null {
    if (this.row.ending || this.openDays.length > 0) return this.row.ending;
    const last = this.days.findLast(({ lapse }) => !lapse);
    return last ? this.lapseOf(last) : 'withdrawn';
  }

  lapseOf({ event, terms, lapse }: OfferedDay): Lapse | null {
    if (lapse) return lapse;
    if (!event.isOn) return 'cancelled';
    if (event.terms !== terms) return 'changed';
    if (event.unfilledSlots === 0) return 'filled';
    return event.hasBegun ? 'expired' : null;
  }

  /** It was filled, but whoever had the work is off it again. The offer does not reopen by itself. */
  isUnfilledAgain(days = this.days): boolean {
    return days.some(({ lapse, event }) => lapse === 'filled' && event.isOn && event.unfilledSlots > 0);
  }

  addressee(interpreterId: number): Addressee | undefined {
    return this.addressees.find((each) => each.interpreterId === interpreterId);
  }

  /** What they could still take. Whoever got it once and is off it again has to speak to the office. */
  daysFor(interpreterId: number): ScheduledEvent[] {
    const answer = this.addressee(interpreterId)?.answer ?? 'assigned';
    return answer === 'assigned' ? [] : this.openDays.filter((event) => !event.has(interpreterId));
  }

  /** Whether they have the work, by this offer or otherwise. */
  engages(interpreterId: number): boolean {
    return this.isDueOnAnyDay(interpreterId) && !this.engagesInPart(interpreterId);
  }

  /** They are due on some of a trial's days, but this offer has not brought them the others. */
  engagesInPart(interpreterId: number): boolean {
    if (this.addressee(interpreterId)?.answer === 'assigned' || !this.isDueOnAnyDay(interpreterId))
      return false;
    return this.standingDays.some((event) => !event.has(interpreterId));
  }

  /** Those with that answer who could still take some of it. */
  contenders(answer: Answer): Addressee[] {
    return this.addressees.filter(
      (each) => each.answer === answer && this.daysFor(each.interpreterId).length > 0,
    );
  }

  /** It is open, but nobody is left who is likely to answer. */
  get isStuck(): boolean {
    const hopes = [
      ...this.contenders('accepted'),
      ...this.contenders('none').filter((each) => !each.isUnreached),
    ];
    return !this.ending && hopes.length === 0;
  }

  private isDueOnAnyDay(interpreterId: number): boolean {
    return this.standingDays.some((event) => event.has(interpreterId));
  }

  private get standingDays(): ScheduledEvent[] {
    return this.days.flatMap(({ event }) => (event.isOn ? event : []));
  }
}
