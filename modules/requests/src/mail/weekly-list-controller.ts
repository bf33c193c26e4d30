import { actorOf, Form, ticked } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { Requesters } from '../submitting/requesters';
import { WeeklyList } from './weekly-list';

@injectable()
export class WeeklyListController {
  constructor(
    private readonly weeklyList: WeeklyList,
    private readonly requesters: Requesters,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const { id, email } = await this.requesters.personOf(request);
    const form = new Form({ wanted: ticked(await this.weeklyList.isWantedBy(id)) });
    return view({ form, email, isOffered: await this.weeklyList.isOffered() });
  }

  async save(request: Request): Promise<Result> {
    const wanted = request.input('wanted') !== '';
    await this.weeklyList.setWanted(actorOf(request), (await this.requesters.personOf(request)).id, wanted);
    request.flash('success', wanted ? 'You will get the weekly list.' : 'You will not get the weekly list.');
    return redirect(this.router.url('requests.list'));
  }
}
