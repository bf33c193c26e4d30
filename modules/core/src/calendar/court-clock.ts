import { DateTime } from 'luxon';
import { injectable } from '#mvc';
import { Office } from '../settings/office';
import { Clock } from './clock';
import type { IsoDate, Moment } from './dates';

const HOURS_CACHED = 5000;

/** The time on the courthouse wall, whatever zone the server or the browser is in. */
@injectable()
export class CourtClock {
  private readonly hours = new Map<string, number>();
  private latest: { key: string; moment: Moment } | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly office: Office,
  ) {}

  today(): IsoDate {
    return this.now().date;
  }

  /** Every page asks, and converting between zones is slow, so the answer is kept for its minute. */
  now(): Moment {
    const instant = this.clock.now();
    const key = `${Math.floor(instant.getTime() / 60_000)} ${this.office.settings.timeZone}`;
    if (this.latest?.key !== key) this.latest = { key, moment: this.momentOf(instant) };
    return this.latest.moment;
  }

  momentOf(instant: Date): Moment {
    const iso = DateTime.fromJSDate(instant, { zone: this.office.settings.timeZone }).toISO() ?? '';
    return { date: iso.slice(0, 10), time: iso.slice(11, 16) };
  }

  /** Minutes since 1970, by which moments in different zones compare. */
  epochMinutesOf({ date, time }: Moment = this.now(), zone = this.office.settings.timeZone): number {
    const hour = `${date}T${time.slice(0, 2)}:00`;
    const key = `${hour} ${zone}`;
    if (this.hours.size > HOURS_CACHED) this.hours.clear();
    const start = this.hours.get(key) ?? DateTime.fromISO(hour, { zone }).toMillis() / 60_000;
    this.hours.set(key, start);
    return start + Number(time.slice(3, 5));
  }

  instantOf({ date, time }: Moment): Date {
    return DateTime.fromISO(`${date}T${time}`, { zone: this.office.settings.timeZone }).toJSDate();
  }
}
