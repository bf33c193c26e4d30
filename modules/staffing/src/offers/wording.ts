import type { Warning } from '#core';
import type { Lapse, Rule } from './entities';
import type { StoredOffer } from './stored-offer';

export const HOW_IT_IS_GIVEN: Readonly<Record<Rule, string>> = {
  first: 'It goes to whoever accepts first.',
  office: 'The office will choose among those who accept, and tell you either way.',
};

export const WHY_IT_ENDED: Readonly<Record<Lapse, string>> = {
  filled: 'This work has now gone to another interpreter.',
  changed: 'The time, place or nature of this work has changed, so the offer has lapsed.',
  cancelled: 'This work has been cancelled.',
  expired: 'The time for this work has passed.',
  withdrawn: 'The office has withdrawn this offer.',
};

export const OWN_DAYS_STAND =
  'We still expect you on the days to which you are assigned, which are on your page.';

export const THANKS = 'Thank you for considering it. We hope to have other work for you soon.';

/** Why there is nothing for them to answer. */
export function closingWords(offer: StoredOffer, interpreterId: number): string {
  if (offer.engages(interpreterId)) return 'You are assigned to this. It is on your page.';
  if (offer.addressee(interpreterId)?.answer === 'assigned')
    return 'You were given this work, but it is no longer on your schedule.';
  if (offer.ending === 'filled' && offer.isUnfilledAgain())
    return 'This offer has ended, but the work may be free again. Please call the office if you could take it.';
  return `${WHY_IT_ENDED[offer.ending ?? 'filled']} ${offer.engagesInPart(interpreterId) ? OWN_DAYS_STAND : THANKS}`;
}

/** A warning is worded for the office, and may tell of a ban. This says only what the interpreter knows or can mend. */
export function hindranceIn(warnings: readonly Warning[], when: string): string {
  const kinds = warnings.map(({ key }) => key.split(':')[0]);
  if (kinds.includes('conflict'))
    return `You can’t accept this, because you already have an assignment at that time (${when}). Call the office if you would like to swap.`;
  if (kinds.includes('travel'))
    return `You can’t accept this, because there would be too little time to get to or from another of your assignments (${when}).`;
  if (kinds.includes('away'))
    return `You are marked as away then (${when}). If you are free after all, change that on your page and accept again.`;
  return 'We are sorry, but this can’t be accepted here. Please call the office.';
}
