import { Acl, CourtClock, type IsoDate } from '#core';
import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';

/** Beside the day's count of events that need interpreters. It costs no query. */
@injectable()
export class ProposeButton implements SlotFiller {
  constructor(
    private readonly acl: Acl,
    private readonly clock: CourtClock,
  ) {}

  fill(request: Request, date: IsoDate): ViewModel | undefined {
    if (date < this.clock.today() || !this.acl.allows(request.identity, 'events:staff')) return undefined;
    return view({ date }, { template: 'proposals/button' });
  }
}
