import { actorOf, counted, CourtClock, dateOr404, partsOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { OfferRecords } from '../offers/offer-records';
import { Acceptance } from './acceptance';
import { Choices, choiceValue } from './choices';
import { Proposals } from './proposals';

@injectable()
export class ProposalController {
  constructor(
    private readonly proposals: Proposals,
    private readonly choices: Choices,
    private readonly acceptance: Acceptance,
    private readonly offers: OfferRecords,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async review(request: Request): Promise<Result> {
    const date = dateOr404(request.params.date);
    return view({
      date,
      isPast: date < this.clock.today(),
      choiceValue,
      openOffers: await this.offers.open(),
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

    const wereOpen = await this.offers.open();
    const refusals = await this.acceptance.save(actorOf(request), choices);
    const saved = choices.length - refusals.length;
    const stillOpen = (await this.offers.open()).map(({ row }) => row.id);
    const whoKnows = whoHasBeenTold(wereOpen.filter(({ row }) => !stillOpen.includes(row.id)).length);
    if (refusals.length > 0)
      return view({ date, saved, refusals, whoKnows }, { template: 'proposals/changed', status: 409 });
    request.flash('success', `${counted(saved, 'place is', 'places are')} filled. ${whoKnows}`);
    return redirect(this.router.url('schedule.day', partsOf(date)));
  }
}

function whoHasBeenTold(endedOffers: number): string {
  if (endedOffers === 0) return 'Nobody has been told yet.';
  return `This ended ${counted(endedOffers, 'offer')}, and whoever was still waiting has been emailed. Those you assigned have not been told yet.`;
}
