import { Links } from '#core';
import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';
import { readOnlyKeyOf } from '../personal-page/personal-links';
import type { Visit } from '../personal-page/visits';

/** The address of an interpreter's feed, on their own page. */
@injectable()
export class FeedSection implements SlotFiller {
  constructor(private readonly links: Links) {}

  fill(_request: Request, { token }: Visit): ViewModel {
    const address = this.links.to('calendars.interpreter-feed', { key: readOnlyKeyOf(token) });
    return view({ address }, { template: 'calendars/own-feed' });
  }
}
