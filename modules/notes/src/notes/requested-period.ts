import { dateOr404, type IsoDate } from '#core';
import { NotFound, type Request } from '#mvc';
import { NOTE_KINDS, type Period, periodOf } from './note';

export function dateIn(request: Request): IsoDate {
  return dateOr404(request.params.date);
}

export function periodIn(request: Request): Period {
  const kind = NOTE_KINDS.find((each) => each === request.params.kind);
  if (!kind) throw new NotFound();
  return periodOf(kind, dateIn(request));
}
