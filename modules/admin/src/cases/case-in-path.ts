import { caseField, type CaseNumber, type IsoDate } from '#core';
import { HttpError, type Request } from '#mvc';

/** The case that a path names, in any spelling. */
export function caseInPath(request: Request, today: IsoDate): CaseNumber {
  const number = caseField(today).safeParse(request.params.docket).data;
  if (!number)
    throw new HttpError(404, 'That is not a case number. One looks like 1:20-cr-00123 or 20cr123.');
  return number;
}
