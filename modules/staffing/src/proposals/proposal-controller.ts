import { actorOf, counted, type CourtClock, dateOr404, partsOf } from '#core';
import { redirect, type Request, type Result, type Router, view } from '#mvc';
import type { Acceptance } from './acceptance';
import { type Choices, choiceValue } from './choices';
import type { Proposals } from './proposals';

export class ProposalController {
  constructor(
    private readonly proposals: Proposals,
    private readonly choices: Choices,
    private readonly acceptance: Acceptance,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async review(request: Request): Promise<Result> {
    const date = dateOr404(request.params.date);
    return view({
      date,
      isPast: date < this.clock.today(),
      choiceValue,
      ...(await this.proposals.for(date)),
    });
  }

  async accept(request: Request): Promise<Result> {
    const date = dateOr404(request.params.date);
    const choices = await this.choices.read(request.inputs('accept'));
    if (!choices?.length) {
      const problem = choices ? 'Nothing was ticked' : 'That proposal is out of date';
      request.flash('danger', `${problem}, so nobody was assigned. Here is a new proposal.`);
      return redirect(request.path);
    }

    const refusals = await this.acceptance.save(actorOf(request), choices);
    const saved = choices.length - refusals.length;
    if (refusals.length > 0)
      return view({ date, saved, refusals }, { template: 'proposals/changed', status: 409 });
    request.flash('success', `${counted(saved, 'place is', 'places are')} filled. Nobody has been told yet.`);
    return redirect(this.router.url('schedule.day', partsOf(date)));
  }
}
