import { DateTime } from 'luxon';
import { addDays, isIsoDate } from '#core';

const DAY_MS = 86_400_000;

/**
 * Reads "YYYY-MM-DD HH:MM:SS" on a zone's clocks. Converting between zones is slow, so it is done once for each day,
 * and for each stamp only on a day when the clocks change.
 */
export function stampReader(zone: string): (text: string) => Date | undefined {
  const instantOf = (date: string, time = '00:00:00'): number =>
    DateTime.fromISO(`${date}T${time}`, { zone }).toMillis();
  const days = new Map<string, { start: number; isRegular: boolean }>();

  return (text) => {
    const [, date = '', time = '00:00:00'] = /^(\S+)(?: (\d\d:\d\d:\d\d))?/.exec(text) ?? [];
    let day = days.get(date);
    if (!day) {
      if (!isIsoDate(date)) return undefined;
      const start = instantOf(date);
      days.set(date, (day = { start, isRegular: instantOf(addDays(date, 1)) - start === DAY_MS }));
    }
    return new Date(day.isRegular ? day.start + Date.parse(`1970-01-01T${time}Z`) : instantOf(date, time));
  };
}
