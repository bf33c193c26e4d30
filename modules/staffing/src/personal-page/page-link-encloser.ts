import type { Encloser, Enclosure, Occasion } from '#admin';
import type { ListedInterpreter } from '#core';
import { injectable } from '#mvc';
import { PersonalLinks } from './personal-links';

export const PAGE_LINK = 'a link to their own page';

/** Puts the link into each mail that tells an interpreter of an assignment. */
@injectable()
export class PageLinkEncloser implements Encloser {
  constructor(private readonly links: PersonalLinks) {}

  enclosureFor({ id, active }: ListedInterpreter, occasion: Occasion): Enclosure | undefined {
    if (occasion.kind !== 'confirmation' && occasion.kind !== 'update') return undefined;
    const member = occasion.stored.event.team.find(({ interpreter }) => interpreter.id === id);
    if (!member || !active) return undefined;
    const label =
      member.status === 'confirmed' ? 'See it on your own page' : 'Confirm or decline on your own page';
    return {
      name: PAGE_LINK,
      make: async (work) => ({ body: [await this.links.forMail(work, id, { label })] }),
    };
  }
}
