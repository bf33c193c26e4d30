import { CourtClock } from '#core';
import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import { NextDayBookings } from './next-day-bookings';

@injectable()
export class UnconfirmedPanel implements SlotFiller {
  constructor(
    private readonly nextDay: NextDayBookings,
    private readonly clock: CourtClock,
  ) {}

  async fill(): Promise<ViewModel | undefined> {
    const span = await this.nextDay.after(this.clock.today());
    const count = (await this.nextDay.bookingsIn(span)).filter(({ status }) => status !== 'confirmed').length;
    return count > 0 ? view({ count, span }, { template: 'unconfirmed/panel' }) : undefined;
  }
}
