import { actorOf, Catalog, CourtClock, Form, History, isSameCase, openForm, StaleVersion } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import {
  caseField,
  type Context,
  contextsOf,
  type Defendant,
  formatDefendantName,
  NameDirectory,
  NameUses,
  Renaming,
  resolutionIn,
} from '#scheduling';
import { nameField } from './name-field';

@injectable()
export class RenameController {
  constructor(
    private readonly directory: NameDirectory,
    private readonly uses: NameUses,
    private readonly renaming: Renaming,
    private readonly catalog: Catalog,
    private readonly history: History,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  /** `docket` ticks that case, and `name` proposes a spelling. */
  async form(request: Request): Promise<Result> {
    const name = await this.directory.get(request.id());
    const contexts = await this.contextsOf(name);
    const wanted = caseField(this.clock.today()).safeParse(request.input('docket')).data;
    const ticked = contexts.filter(
      ({ caseNumber }) => contexts.length === 1 || (wanted && caseNumber && isSameCase(wanted, caseNumber)),
    );
    const form = openForm(request, {
      name: request.input('name') || formatDefendantName(name),
      version: String(name.version),
      scope: ticked.length > 0 ? 'chosen' : '',
      contexts: ticked.map(({ key }) => key),
    });
    return this.page(form, name, 200);
  }

  async update(request: Request): Promise<Result> {
    const id = request.id();
    const form = new Form(request.body);
    const input = form.read({ name: nameField });
    if (!input) return this.page(form, await this.directory.get(id), 422);
    try {
      const renamed = await this.renaming.rename(actorOf(request), {
        id,
        version: form.version,
        spelling: input.name,
        scope: form.value('scope') === 'everywhere' ? 'everywhere' : form.list('contexts'),
        resolution: resolutionIn(form),
      });
      request.flash(renamed ? 'success' : 'info', renamed?.report ?? 'Nothing was changed.');
      return redirect(this.router.url('defendants.edit', { id: renamed?.id ?? id }));
    } catch (error) {
      if (!(error instanceof StaleVersion))
        return this.page(form, await this.directory.get(id), form.absorb(error));
      const name = await this.directory.get(id);
      const entries = await this.history.since('defendant', id, form.version);
      form.values = { ...form.values, version: String(name.version) };
      return this.page(form, name, 409, { entries, contested: ['name'], labels: { name: 'Name' } });
    }
  }

  private async page(form: Form, name: Defendant, status: number, conflict?: object): Promise<Result> {
    const variables = {
      id: name.id,
      name: formatDefendantName(name),
      contexts: await this.contextsOf(name),
      similar: await this.directory.similarTo(name),
      history: await this.history.of('defendant', name.id),
    };
    return view({ form, conflict, ...variables }, { status });
  }

  private async contextsOf({ id }: Defendant): Promise<Context[]> {
    return contextsOf(await this.uses.of(id), await this.catalog.lists());
  }
}
