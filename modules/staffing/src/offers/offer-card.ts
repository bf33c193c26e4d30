import type { Description } from '#core';
import { areDays, factsOf, linesOf, titleOf, whenOf } from '../engagements/particulars';
import { formVersionOf } from '../engagements/terms';
import type { Answer } from './entities';
import type { StoredOffer } from './stored-offer';
import { HOW_IT_IS_GIVEN } from './wording';

/** An offer as one interpreter sees it, with nothing of who else was asked. */
export interface OfferCard {
  readonly id: number;
  readonly formVersions: readonly string[];
  readonly when: string;
  readonly title: string;
  readonly facts: Description;
  readonly days: readonly string[];
  readonly rule: string;
  readonly answer: Answer | undefined;
}

/** Undefined if there is nothing left for them to answer. */
export function offerCard(offer: StoredOffer, interpreterId: number): OfferCard | undefined {
  const days = offer.daysFor(interpreterId);
  if (!areDays(days)) return undefined;
  return {
    id: offer.row.id,
    formVersions: days.map(formVersionOf),
    when: `${days.length > 1 ? `${days.length} days from ` : ''}${whenOf(days[0])}`,
    title: titleOf(days[0]),
    facts: { ...factsOf(days), Note: offer.row.note },
    days: linesOf(days),
    rule: HOW_IT_IS_GIVEN[offer.row.rule],
    answer: offer.addressee(interpreterId)?.answer,
  };
}
