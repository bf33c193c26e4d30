import type { CaseNumber, IsoDate } from '#core';
import { NotFound, type Request } from '#mvc';
import { caseField } from '#scheduling';

/** The case that a path names, in any spelling. */
export function caseInPath(request: Request, today: IsoDate): CaseNumber {
  const number = caseField(today).safeParse(request.params.docket).data;
  if (!number) throw new NotFound('That is not a case number. One looks like 1:20-cr-00123 or 20cr123.');
  return number;
}
