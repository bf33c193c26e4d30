import {
  type Actor,
  changesBetween,
  Database,
  InvalidInput,
  type ListedInterpreter,
  type UnitOfWork,
} from '#core';
import { injectable, Refusal } from '#mvc';
import { EventRecords } from '#scheduling';
import { areDays, type Days, summaryOf } from '../engagements/particulars';
import { seenAmong } from '../engagements/terms';
import { Offer, OfferDay, OfferRecipient, type Rule } from './entities';
import { OfferMail } from './offer-mail';
import { Prospects } from './prospects';

export interface NewOffer {
  readonly rule: Rule;
  readonly note: string;
  readonly interpreters: readonly ListedInterpreter[];
}

@injectable()
export class Offering {
  constructor(
    private readonly database: Database,
    private readonly events: EventRecords,
    private readonly prospects: Prospects,
    private readonly mail: OfferMail,
  ) {}

  /** Offers the days that the office had before it, and returns the offer's id. */
  send(actor: Actor, eventId: number, formVersions: readonly string[], offer: NewOffer): Promise<number> {
    return this.database.write(actor, async (work) => {
      const { event } = await this.events.getUndeleted(eventId);
      const days = seenAmong(await this.prospects.daysWith(event), formVersions) ?? [];
      if (!areDays(days))
        throw new Refusal(
          'This changed while you had the form open, so nothing was sent. Check it, and send again.',
        );
      await this.checkAddressees(days, offer.interpreters);

      const row = await this.store(work, days, offer);
      for (const interpreter of offer.interpreters) {
        const theirs = days.filter((day) => !day.has(interpreter.id));
        const sent = areDays(theirs) ? await this.mail.invite(work, row, interpreter, theirs) : undefined;
        await work.updateWhere(
          OfferRecipient,
          { offerId: row.id, interpreterId: interpreter.id },
          { mailId: sent?.mailId ?? null },
        );
      }
      return row.id;
    });
  }

  /** Checks nothing, and mails nobody. */
  async store(work: UnitOfWork, days: Days, { rule, note, interpreters }: NewOffer): Promise<Offer> {
    const values = {
      rule,
      note,
      summary: summaryOf(days),
      createdAt: work.now,
      createdBy: work.actor.userId,
      ending: null,
    };
    const offerId = await work.insert(Offer, values);
    await work.insertAll(
      OfferDay,
      days.map((day) => ({ offerId, eventId: day.id, terms: day.terms })),
    );
    await work.insertAll(
      OfferRecipient,
      interpreters.map(({ id }) => ({ offerId, interpreterId: id, answer: 'none' as const })),
    );
    const changes = changesBetween({}, { To: interpreters.map(({ name }) => name) });
    for (const { id } of days)
      await work.record({ subject: 'event', subjectId: id, action: 'offered', changes });
    return { ...values, id: offerId };
  }

  private async checkAddressees(days: Days, interpreters: readonly ListedInterpreter[]): Promise<void> {
    const prospects = await this.prospects.for(days);
    const problems = interpreters.flatMap(({ id, name }) => {
      const prospect = prospects.find(({ interpreter }) => interpreter.id === id);
      const objections = prospect?.objections ?? [
        'already assigned, inactive or not listed for the language',
      ];
      return objections.length > 0 ? `${name} (${objections.join('; ')})` : [];
    });
    if (problems.length > 0)
      throw new InvalidInput({
        interpreters: `Nothing was sent, because this can’t be offered to ${problems.join(' or ')}`,
      });
  }
}
