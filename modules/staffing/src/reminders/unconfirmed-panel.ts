import { CourtClock } from '#core';
import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import { Eve } from './eve';

@injectable()
export class UnconfirmedPanel implements SlotFiller {
  constructor(
    private readonly eve: Eve,
    private readonly clock: CourtClock,
  ) {}

  async fill(): Promise<ViewModel | undefined> {
    const span = await this.eve.after(this.clock.today());
    const count = (await this.eve.bookingsIn(span)).filter(({ status }) => status !== 'confirmed').length;
    return count > 0 ? view({ count, span }, { template: 'unconfirmed/panel' }) : undefined;
  }
}
