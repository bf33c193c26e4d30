import { type IsoDate, type IsoTime, MONTHS, partsOf, weekdayOf, WEEKDAYS } from './dates';

type DateStyle = 'long' | 'medium' | 'short' | 'typed';

/** "Monday, March 15, 2027", "Mon, Mar 15, 2027", "Mon, Mar 15" or "03/15/2027". */
export function formatDate(date: IsoDate | null, style: DateStyle = 'medium'): string {
  if (!date) return '';
  const { year, month, day } = partsOf(date);
  if (style === 'typed') return `${month}/${day}/${year}`;
  const name = (names: string[], index: number): string =>
    names[index]?.slice(0, style === 'long' ? undefined : 3) ?? '';
  const text = `${name(WEEKDAYS, weekdayOf(date))}, ${name(MONTHS, Number(month) - 1)} ${Number(day)}`;
  return style === 'short' ? text : `${text}, ${year}`;
}

/** "2:30 pm". */
export function formatTime(time: IsoTime | null): string {
  if (!time) return '';
  const hour = Number(time.slice(0, 2));
  return `${hour % 12 || 12}${time.slice(2)} ${hour < 12 ? 'am' : 'pm'}`;
}

export function formatMoment(date: IsoDate | null, time: IsoTime | null): string {
  return time ? `${formatDate(date)} at ${formatTime(time)}` : formatDate(date);
}

/** "1 h 30 min". */
export function formatMinutes(minutes: number | null): string {
  if (!minutes) return '';
  return [minutes >= 60 && `${Math.floor(minutes / 60)} h`, minutes % 60 && `${minutes % 60} min`]
    .filter(Boolean)
    .join(' ');
}
