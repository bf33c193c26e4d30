import { type CourtClock, refusalOf, type Settings } from '#core';
import { redirect, type Request, type Result, view } from '#mvc';
import { staffingSettings } from '../settings/staffing-settings';
import { assignmentCard } from './assignment-card';
import type { OwnAssignments } from './own-assignments';
import type { Visit, Visits } from './visits';

export class PageController {
  constructor(
    private readonly visits: Visits,
    private readonly assignments: OwnAssignments,
    private readonly settings: Settings,
    private readonly clock: CourtClock,
  ) {}

  async show(request: Request): Promise<Result> {
    return this.page(await this.visits.open(request));
  }

  async confirm(request: Request): Promise<Result> {
    const visit = await this.visits.open(request);
    const refusal = await refusalOf(this.assignments.confirm(visit, request.inputs('seen')));
    if (refusal) return this.page(visit, refusal);
    request.flash('success', 'Thank you. The office can see that you have confirmed.');
    return redirect(request.path);
  }

  private async page(visit: Visit, refusal?: string): Promise<Result> {
    const { namesOnPage: withNames } = (await this.settings.read(staffingSettings)).values;
    const cards = (await this.assignments.coming(visit.interpreter)).map((event) =>
      assignmentCard(event, visit.interpreter, { now: this.clock.now(), withNames }),
    );
    return view({ visit, cards, refusal }, { template: 'personal-page/show', status: refusal ? 409 : 200 });
  }
}
