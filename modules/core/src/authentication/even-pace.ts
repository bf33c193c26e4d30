import { setTimeout as pause } from 'node:timers/promises';
import { Configuration, injectable } from '#mvc';
import { securitySettings } from './security-settings';

/** An account costs a few statements more than none does, which a stopwatch must not show. */
@injectable()
export class EvenPace {
  constructor(private readonly configuration: Configuration) {}

  /** Takes no less than a fixed time. Call it outside a write, or the wait would hold the lock. */
  async keep<T>(step: () => Promise<T>): Promise<T> {
    const waited = pause(this.configuration.get(securitySettings).evenPaceMs);
    return step().finally(() => waited);
  }
}
