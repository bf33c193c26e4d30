import { exportTable, Form, pageOfLongList } from '#core';
import { redirect, type Request, type Result, type Router, view } from '#mvc';
import type { Annotations } from '../annotations/annotations';
import type { EventSearch } from './event-search';
import { tableOf } from './hits-table';
import { queryOf, type SearchForm } from './search-form';

/** A cookie and not the session, so that viewing a page writes nothing. */
const LAST_SEARCH = 'office.last-search';

export class SearchController {
  constructor(
    private readonly forms: SearchForm,
    private readonly search: EventSearch,
    private readonly annotations: Annotations,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    if (Object.keys(request.query).length === 0) return this.resume(request);
    const { form, criteria } = await this.forms.read(request.query);
    if (!criteria) return this.page(form, 422);

    const page = await pageOfLongList(request, await this.search.find(criteria));
    const query = queryOf(criteria);
    const remembered = new URLSearchParams({ ...query, page: String(page.number) });
    request.setCookie(LAST_SEARCH, `${request.user.id}?${remembered.toString()}`);
    return this.page(form, 200, { criteria, query, page, annotationsOf: await this.annotations.byCase() });
  }

  async export(request: Request): Promise<Result> {
    const { form, criteria } = await this.forms.read(request.query);
    if (!criteria) return this.page(form, 422);
    const hits = await this.search.find(criteria);
    return exportTable('events', request.params.format, tableOf(hits.all()));
  }

  byDocket(request: Request): Result {
    return redirect(this.router.url('search', { docket: request.params.docket }));
  }

  clear(request: Request): Result {
    request.setCookie(LAST_SEARCH, undefined);
    return redirect(this.router.url('search'));
  }

  private resume(request: Request): Result | Promise<Result> {
    const [userId, query] = request.cookie(LAST_SEARCH)?.split('?') ?? [];
    if (userId !== String(request.user.id) || !query?.includes('=')) return this.page(new Form(), 200);
    return redirect(`${this.router.url('search')}?${query}`);
  }

  private async page(form: Form, status: number, results: object = {}): Promise<Result> {
    return view(
      { form, options: await this.forms.options(), ...results },
      { template: 'search/show', status },
    );
  }
}
