import { Notices } from '#admin';
import { type Actor, Database, insistOn, type ListedInterpreter, type UnitOfWork, type Warning } from '#core';
import { injectable, Refusal } from '#mvc';
import { Assignments, EventRecords, EventWarnings, type ScheduledEvent } from '#scheduling';
import { areDays, type Days } from '../engagements/particulars';
import { type Offer, OfferRecipient } from './entities';
import { OfferMail } from './offer-mail';
import { OfferRecords } from './offer-records';

/** Gives offered work to somebody who has accepted it: all of its days, or none. */
@injectable()
export class Awarding {
  constructor(
    private readonly database: Database,
    private readonly offers: OfferRecords,
    private readonly events: EventRecords,
    private readonly warnings: EventWarnings,
    private readonly assignments: Assignments,
    private readonly notices: Notices,
    private readonly mail: OfferMail,
  ) {}

  /** The warnings that assigning them by hand would bring. */
  async warningsAbout({ id }: ListedInterpreter, day: ScheduledEvent): Promise<Warning[]> {
    const stored = await this.events.get(day.id);
    return this.warnings.raisedBy(
      { ...stored.details, interpreterIds: [...stored.details.interpreterIds, id] },
      stored,
    );
  }

  /** They are on the page at this moment, so they are confirmed. */
  async toFirstComer(
    work: UnitOfWork,
    offer: Offer,
    interpreter: ListedInterpreter,
    days: Days,
  ): Promise<void> {
    await this.assign(work, offer, interpreter, days, { action: 'offer accepted', accepted: [] });
    for (const { id } of days) await this.assignments.setStatus(work.actor, id, interpreter.id, 'confirmed');
    await this.mail.award(work, offer, interpreter, days);
  }

  /** They are only notified, since a tick must mean that the interpreter knows they are due. Returns their name. */
  byChoice(
    actor: Actor,
    offerId: number,
    interpreterId: number,
    accepted: readonly string[],
  ): Promise<string> {
    return this.database.write(actor, async (work) => {
      const offer = await this.offers.get(offerId);
      const addressee = offer.addressee(interpreterId);
      const days = offer.daysFor(interpreterId);
      if (addressee?.answer !== 'accepted' || !areDays(days))
        throw new Refusal(
          'The offer has ended, or that interpreter’s acceptance no longer stands. Nobody was assigned.',
        );
      const { interpreter } = addressee;
      const warnings = [];
      for (const day of days) warnings.push(...(await this.warningsAbout(interpreter, day)));
      insistOn(warnings, accepted);

      await this.assign(work, offer.row, interpreter, days, { action: 'assigned from an offer', accepted });
      const sent = await this.mail.award(work, offer.row, interpreter, days);
      if (!sent) return interpreter.name;
      const letter = { ...sent, interpreterIds: [interpreterId] };
      for (const { id } of days)
        await this.notices.recordMail(
          work,
          await this.events.get(id),
          'confirmation',
          [letter],
          [sent.mailId],
        );
      return interpreter.name;
    });
  }

  private async assign(
    work: UnitOfWork,
    offer: Offer,
    { id: interpreterId }: ListedInterpreter,
    days: Days,
    revision: { action: string; accepted: readonly string[] },
  ): Promise<void> {
    await work.updateWhere(OfferRecipient, { offerId: offer.id, interpreterId }, { answer: 'assigned' });
    const ids = days.map(({ id }) => id);
    await this.assignments.assign(work.actor, ids, interpreterId, revision.accepted, revision.action);
  }
}
