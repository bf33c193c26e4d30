import { Database, type ListedInterpreter, UnacceptedWarnings, type UnitOfWork } from '#core';
import { injectable, NotFound, Refusal } from '#mvc';
import { areDays, type Days, summaryOf, whenOf } from '../engagements/particulars';
import { formVersionOf } from '../engagements/terms';
import type { Visit } from '../personal-page/visits';
import { Awarding } from './awarding';
import { type Answer, OfferRecipient } from './entities';
import { OfferMail } from './offer-mail';
import { OfferRecords } from './offer-records';
import type { StoredOffer } from './stored-offer';
import { closingWords, hindranceIn } from './wording';

/** Takes interpreters' answers. Writes take turns, so each sees the places that the one before it has left. */
@injectable()
export class Answering {
  constructor(
    private readonly database: Database,
    private readonly records: OfferRecords,
    private readonly awarding: Awarding,
    private readonly mail: OfferMail,
  ) {}

  /** Somebody else's offer is answered as one that doesn't exist. */
  async offerTo({ id }: ListedInterpreter, offerId: number): Promise<StoredOffer> {
    const offer = await this.records.get(offerId);
    if (!offer.addressee(id)) throw new NotFound();
    return offer;
  }

  accept({ actor, interpreter }: Visit, offerId: number, formVersions: readonly string[]): Promise<void> {
    return this.database.write(actor, async (work) => {
      const offer = await this.offerTo(interpreter, offerId);
      const earlier = offer.addressee(interpreter.id)?.answer;
      // A second tap on the button.
      if (earlier === 'assigned' && offer.engages(interpreter.id)) return;
      const days = this.daysLeft(offer, interpreter);
      if (days.map(formVersionOf).join() !== formVersions.join())
        throw new Refusal(
          'The days on offer changed after you opened the page, so nothing was saved. Please look at them again.',
        );
      if (earlier === 'accepted') return;

      // This comes first, so that their own earlier "no" is not held against them.
      await this.note(work, offer, interpreter, 'accepted');
      await this.checkFree(interpreter, days);
      // Some of a trial's days may have lapsed since it was offered.
      const taken = { ...offer.row, summary: summaryOf(days) };
      if (offer.row.rule === 'first') {
        await this.awarding.toFirstComer(work, offer.row, interpreter, days).catch((error: unknown) => {
          // Two of the days may hinder each other.
          throw error instanceof UnacceptedWarnings ? new Refusal(hindranceIn([], '')) : error;
        });
        await this.mail.tellOffice(
          work,
          taken,
          'Offer accepted',
          `${interpreter.name} has accepted, and is assigned and confirmed.`,
        );
      } else {
        await this.mail.tellOffice(
          work,
          taken,
          'Please choose',
          `${interpreter.name} has accepted, and is waiting for you to choose.`,
        );
      }
    });
  }

  decline({ actor, interpreter }: Visit, offerId: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      const offer = await this.offerTo(interpreter, offerId);
      if (offer.engages(interpreter.id) && offer.daysFor(interpreter.id).length === 0)
        throw new Refusal(
          'You have been assigned to this. If you can’t come, please decline the assignment on your page.',
        );
      const days = this.daysLeft(offer, interpreter);
      await this.note(work, offer, interpreter, 'declined');
      if (!offer.isStuck && (await this.records.get(offerId)).isStuck) {
        const news = `${interpreter.name} has declined, and nobody is left to answer. This still needs an interpreter.`;
        const left = { ...offer.row, summary: summaryOf(days) };
        await this.mail.tellOffice(work, left, 'Nobody can take it', news);
      }
    });
  }

  private daysLeft(offer: StoredOffer, { id }: ListedInterpreter): Days {
    const days = offer.daysFor(id);
    if (!areDays(days)) throw new Refusal(closingWords(offer, id));
    return days;
  }

  private async checkFree(interpreter: ListedInterpreter, days: Days): Promise<void> {
    for (const day of days) {
      const warnings = await this.awarding.warningsAbout(interpreter, day);
      if (warnings.length > 0) throw new Refusal(hindranceIn(warnings, whenOf(day)));
    }
  }

  private async note(
    work: UnitOfWork,
    { row }: StoredOffer,
    { id }: ListedInterpreter,
    answer: Answer,
  ): Promise<void> {
    await work.updateWhere(
      OfferRecipient,
      { offerId: row.id, interpreterId: id },
      { answer, answeredAt: work.now },
    );
  }
}
