import type { History } from '#core';
import { redirect, type Request, type Result, type Router, view } from '#mvc';
import { type Deadlines, isLate } from '../deadline/deadlines';
import type { RequestLists } from '../lists/request-lists';
import type { Requesters } from './requesters';

export class RequestController {
  constructor(
    private readonly requesters: Requesters,
    private readonly lists: RequestLists,
    private readonly deadlines: Deadlines,
    private readonly history: History,
    private readonly router: Router,
  ) {}

  home(): Result {
    return redirect(this.router.url('requests.list'));
  }

  list(request: Request): Promise<Result> {
    return this.listing(request, request.input('when') === 'past' ? 'past' : 'coming');
  }

  search(request: Request): Promise<Result> {
    return this.listing(request, 'all');
  }

  searchDocket(request: Request): Result {
    return redirect(this.router.url('requests.search', { docket: request.params.docket }));
  }

  async show(request: Request): Promise<Result> {
    const stored = await this.requesters.requestIn(request);
    const deadline = await this.deadlines.current();
    const history = await this.history.of('request', stored.row.id);
    return view({ ...stored, history, deadline, late: isLate(stored, deadline) });
  }

  async help(request: Request): Promise<Result> {
    return view({ requester: await this.requesters.of(request), deadline: await this.deadlines.current() });
  }

  private async listing(request: Request, list: 'coming' | 'past' | 'all'): Promise<Result> {
    const requester = await this.requesters.of(request);
    const listing = await this.lists.read(request, { list, visibleTo: requester.person.id });
    return view(
      { ...listing, requester },
      { template: 'requests/list', status: listing.form.errors.size > 0 ? 422 : 200 },
    );
  }
}
