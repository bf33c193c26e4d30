import { HttpError } from '#mvc';
import { type IsoDate, isIsoDate } from '../calendar/dates';

/** For a date that is part of an address. */
export function dateOr404(text = ''): IsoDate {
  if (!isIsoDate(text)) throw new HttpError(404, 'There is no such date.');
  return text;
}
