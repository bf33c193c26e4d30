import { CourtClock, formatCaseNumber, pageOfLongList } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { Cases, EventSearch } from '#scheduling';
import { Annotations } from '../annotations/annotations';
import { caseInPath } from './case-in-path';

const EVENTS_PER_PAGE = 100;

@injectable()
export class CaseController {
  constructor(
    private readonly cases: Cases,
    private readonly search: EventSearch,
    private readonly annotations: Annotations,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    const number = caseInPath(request, this.clock.today());
    const hits = await this.search.find({ docket: number });
    return view({
      docket: formatCaseNumber(number),
      summary: await this.cases.summaryOf(number),
      annotations: (await this.annotations.byCase())(number),
      page: await pageOfLongList(request, hits, EVENTS_PER_PAGE),
    });
  }

  moved(request: Request): Result {
    const docket = formatCaseNumber(caseInPath(request, this.clock.today()));
    return redirect(this.router.url('cases.show', { docket }));
  }
}
