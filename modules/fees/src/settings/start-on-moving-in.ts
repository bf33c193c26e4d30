import { CourtClock, type LegacyStep, Settings, SYSTEM } from '#core';
import { injectable } from '#mvc';
import { feeSettings } from './fee-settings';

/** An office that moves in has paid for its past by other means. Without a start date, all of it would show as owed. */
@injectable()
export class StartOnMovingIn implements LegacyStep {
  constructor(
    private readonly settings: Settings,
    private readonly clock: CourtClock,
  ) {}

  run(): Promise<void> {
    return this.settings.save(SYSTEM, feeSettings, { startDate: this.clock.today() });
  }
}
