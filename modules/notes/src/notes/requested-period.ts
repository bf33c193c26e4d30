import { type IsoDate, isIsoDate } from '#core';
import { HttpError, type Request } from '#mvc';
import { NOTE_KINDS, type Period, periodOf } from './note';

export function dateIn({ params: { date = '' } }: Request): IsoDate {
  if (!isIsoDate(date)) throw new HttpError(404, 'There is no such date.');
  return date;
}

export function periodIn(request: Request): Period {
  const kind = NOTE_KINDS.find((each) => each === request.params.kind);
  if (!kind) throw new HttpError(404);
  return periodOf(kind, dateIn(request));
}
