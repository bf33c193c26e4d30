import { NotFound } from '#mvc';
import { isIsoDate, type IsoDate } from '../calendar/dates';

/** For a date that is part of an address. */
export function dateOr404(text = ''): IsoDate {
  if (!isIsoDate(text)) throw new NotFound('There is no such date.');
  return text;
}
