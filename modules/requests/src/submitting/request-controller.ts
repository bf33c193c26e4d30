import { lastSearch } from '#admin';
import { History } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { Deadlines, isLate, shouldBeOver } from '../deadline/deadlines';
import { type Listing, RequestLists } from '../lists/request-lists';
import { type Requester, Requesters } from './requesters';

type OwnListing = Listing & { readonly requester: Requester };

@injectable()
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

  async list(request: Request): Promise<Result> {
    return listPage(await this.listing(request, request.input('when') === 'past' ? 'past' : 'coming'));
  }

  async search(request: Request): Promise<Result> {
    const earlier = Object.keys(request.query).length === 0 && lastSearch.recall(request);
    if (earlier) return redirect(`${this.router.url('requests.search')}?${earlier}`);

    const listing = await this.listing(request, 'all');
    const { form, query, isFiltered, page } = listing;
    if (!isFiltered) lastSearch.forget(request);
    else if (form.errors.size === 0) lastSearch.remember(request, { ...query, page: String(page.number) });
    return listPage(listing);
  }

  searchDocket(request: Request): Result {
    return redirect(this.router.url('requests.search', { docket: request.params.docket }));
  }

  async show(request: Request): Promise<Result> {
    const stored = await this.requesters.requestIn(request);
    const deadline = await this.deadlines.current();
    const history = await this.history.of('request', stored.row.id);
    const isLost = await this.requesters.hasLost(request, stored);
    return view({
      ...stored,
      history,
      deadline,
      isLost,
      isOver: shouldBeOver(stored),
      late: isLate(stored, deadline),
    });
  }

  async help(request: Request): Promise<Result> {
    return view({ requester: await this.requesters.of(request), deadline: await this.deadlines.current() });
  }

  private async listing(request: Request, list: 'coming' | 'past' | 'all'): Promise<OwnListing> {
    const requester = await this.requesters.of(request);
    return { ...(await this.lists.read(request, { list, visibleTo: requester.person.id })), requester };
  }
}

function listPage(listing: OwnListing): Result {
  return view(listing, { template: 'requests/list', status: listing.form.errors.size > 0 ? 422 : 200 });
}
