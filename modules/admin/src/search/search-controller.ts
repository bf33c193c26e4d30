import { exportTable, Form, pageOfLongList } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { EventSearch } from '#scheduling';
import { Annotations } from '../annotations/annotations';
import { tableOf } from './hits-table';
import { lastSearch } from './last-search';
import { queryOf, SearchForm } from './search-form';

@injectable()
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
    lastSearch.remember(request, { ...query, page: String(page.number) });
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
    lastSearch.forget(request);
    return redirect(this.router.url('search'));
  }

  private resume(request: Request): Result | Promise<Result> {
    const query = lastSearch.recall(request);
    return query ? redirect(`${this.router.url('search')}?${query}`) : this.page(new Form(), 200);
  }

  private async page(form: Form, status: number, results: object = {}): Promise<Result> {
    return view(
      { form, options: await this.forms.options(), ...results },
      { template: 'search/show', status },
    );
  }
}
