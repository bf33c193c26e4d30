import { Links, type ListedInterpreter, type MailBlock, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { Letters, type SentLetter } from '../engagements/letters';
import { blocksOf, type Days, factsForAssigned, summaryOf } from '../engagements/particulars';
import { PersonalLinks } from '../personal-page/personal-links';
import type { Lapse, Offer } from './entities';
import type { StoredOffer } from './stored-offer';
import { HOW_IT_IS_GIVEN, OWN_DAYS_STAND, THANKS, WHY_IT_ENDED } from './wording';

type Facts = Pick<Offer, 'id' | 'rule' | 'note' | 'summary' | 'createdBy'>;

@injectable()
export class OfferMail {
  constructor(
    private readonly letters: Letters,
    private readonly personalLinks: PersonalLinks,
    private readonly links: Links,
  ) {}

  async invite(
    work: UnitOfWork,
    { id, rule, note }: Facts,
    interpreter: ListedInterpreter,
    days: Days,
  ): Promise<SentLetter | undefined> {
    const destination = { label: 'Accept or decline', route: 'personal-page.offer', parameters: { id } };
    return this.letters.toInterpreter(work, interpreter, {
      subject: `Offer: ${summaryOf(days)}`,
      body: [
        `Could you take this${days.length > 1 ? ', on all of these days' : ''}? ${HOW_IT_IS_GIVEN[rule]}`,
        ...blocksOf(days),
        note,
        await this.personalLinks.forMail(work, interpreter.id, destination),
        'You are not booked until we say so. The link is yours alone: please don’t forward it.',
      ],
      topic: `offer:${id}`,
    });
  }

  award(
    work: UnitOfWork,
    { rule, note }: Facts,
    interpreter: ListedInterpreter,
    days: Days,
  ): Promise<SentLetter | undefined> {
    return this.letters.aboutAssignment(work, interpreter, {
      kind: 'confirmation',
      days,
      subject: `You are booked: ${summaryOf(days)}`,
      body: [
        `Thank you for accepting. This assignment is yours.${rule === 'office' ? ' Please confirm that you have seen this.' : ''}`,
        ...blocksOf(days, factsForAssigned(days[0])),
        note,
      ],
    });
  }

  async regret(
    work: UnitOfWork,
    offer: StoredOffer,
    interpreter: ListedInterpreter,
    ending: Lapse,
  ): Promise<void> {
    const { id, summary } = offer.row;
    const advice = offer.engagesInPart(interpreter.id) ? OWN_DAYS_STAND : 'You need not keep the time free.';
    await this.letters.toInterpreter(work, interpreter, {
      subject: `No longer open: ${summary}`,
      body: [`We offered you the ${summary}.`, `${WHY_IT_ENDED[ending]} ${advice}`, THANKS],
      topic: `offer:${id}`,
    });
  }

  tellOffice(
    work: UnitOfWork,
    { id, summary, createdBy }: Facts,
    heading: string,
    news: MailBlock,
  ): Promise<void> {
    return this.letters.toOffice(work, createdBy, {
      subject: `${heading}: ${summary}`,
      body: [news, { link: { label: 'See the offer', url: this.links.to('offers.show', { id }) } }],
      topic: `offer:${id}`,
    });
  }
}
