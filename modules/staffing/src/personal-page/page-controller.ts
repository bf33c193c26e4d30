import { refusalOf, Settings } from '#core';
import { injectable, redirect, type Request, type Result, view } from '#mvc';
import { staffingSettings } from '../settings/staffing-settings';
import { assignmentCard, withdrawnCard } from './assignment-card';
import { OwnAssignments } from './own-assignments';
import { type Visit, Visits } from './visits';

@injectable()
export class PageController {
  constructor(
    private readonly visits: Visits,
    private readonly assignments: OwnAssignments,
    private readonly settings: Settings,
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
    const { interpreter } = visit;
    const cards = [
      ...(await this.assignments.coming(interpreter)).map((event) =>
        assignmentCard(event, interpreter, withNames),
      ),
      ...(await this.assignments.withdrawn(interpreter)).map(withdrawnCard),
    ].sort((a, b) => a.start.localeCompare(b.start));
    return view({ visit, cards, refusal }, { template: 'personal-page/show', status: refusal ? 409 : 200 });
  }
}
