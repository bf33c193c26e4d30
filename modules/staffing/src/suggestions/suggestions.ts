import type { CandidateAdvice } from '#admin';
import { injectable } from '#mvc';
import { type Candidate, Schedule, type ScheduledEvent, TrackRecords } from '#scheduling';
import { Availability } from '../availability/availability';
import { isFree } from '../availability/marks';
import { OfferRecords } from '../offers/offer-records';
import { byMerit, type Merits, type Reason, reasonsFor } from './merits';

export interface Suggestion extends Merits {
  readonly reasons: readonly Reason[];
}

/** Ranks the candidates for an event, and says why. Those who are ruled out come last. */
@injectable()
export class Suggestions implements CandidateAdvice {
  constructor(
    private readonly schedule: Schedule,
    private readonly availability: Availability,
    private readonly offers: OfferRecords,
    private readonly trackRecords: TrackRecords,
  ) {}

  async about(candidates: readonly Candidate[], event: ScheduledEvent): Promise<Suggestion[]> {
    const untimed = (await this.schedule.on(event.date)).filter(
      (other) => !other.span && !other.cancellation,
    );
    const marks = await this.availability.on(event.date);
    const recent = await this.trackRecords.daysBefore(event.date);
    const ofCase = await this.trackRecords.onCaseOf(event);
    const willing = await this.acceptorsOf(event);

    const meritsOf = (candidate: Candidate): Merits => {
      const { id } = candidate.interpreter;
      const caseEvents = ofCase.get(id) ?? [];
      const later = caseEvents.filter(({ date }) => date > event.date).length;
      return {
        ...candidate,
        saidFree: willing.includes(id) || isFree(marks.get(id), event),
        onCase: { soFar: caseEvents.length - later, later },
        recentDays: recent.get(id)?.length ?? 0,
        hasUntimedEvent: untimed.some((other) => other.has(id)),
      };
    };
    return candidates
      .map(meritsOf)
      .sort(byMerit)
      .map((merits) => ({ ...merits, reasons: reasonsFor(merits, event.span !== undefined) }));
  }

  /** Those who have said yes to an offer of it, and await the office's choice. */
  private async acceptorsOf(event: ScheduledEvent): Promise<number[]> {
    return (await this.offers.ofEvent(event.id))
      .filter(({ openDays }) => openDays.some(({ id }) => id === event.id))
      .flatMap((offer) => offer.contenders('accepted').map(({ interpreterId }) => interpreterId));
  }
}
