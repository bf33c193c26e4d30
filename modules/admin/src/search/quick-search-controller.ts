import { field, Form } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { QuickSearch } from './quick-search';

@injectable()
export class QuickSearchController {
  constructor(
    private readonly search: QuickSearch,
    private readonly router: Router,
  ) {}

  async find(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const input = form.read({ q: field.text(200) });
    if (input?.q === '') return redirect(this.router.url('search'));
    const matches = input ? await this.search.matches(input.q) : [];
    if (matches.length === 1) return redirect(matches[0]?.url);
    return view({ form, matches }, { status: input ? 200 : 422 });
  }
}
