import { actorOf, Form, openForm, rebase, type Settings, StaleVersion, valuesForEditing } from '#core';
import { redirect, type Request, type Result, type Router, type Values, view } from '#mvc';
import { interpreterFormSettings, OPTIONAL_FIELDS } from './optional-fields';

export class OptionalFieldsController {
  constructor(
    private readonly settings: Settings,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    return page(openForm(request, await this.editable()), 200);
  }

  async save(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const shown = Object.fromEntries(
      Object.keys(OPTIONAL_FIELDS).map((name) => [name, form.value(name) !== '']),
    );
    try {
      await this.settings.save(actorOf(request), interpreterFormSettings, shown, form.version);
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      return page(form, 409, { entries: [], contested: rebase(form, await this.editable()) });
    }
    request.flash('success', 'The settings are saved.');
    return redirect(this.router.url('interpreters.settings'));
  }

  private async editable(): Promise<Values> {
    const { values, version } = await this.settings.read(interpreterFormSettings);
    const ticks = Object.entries(values).map(([name, isShown]) => [name, isShown ? 'on' : ''] as const);
    return valuesForEditing(Object.fromEntries(ticks), version);
  }
}

function page(form: Form, status: number, conflict?: object): Result {
  return view({ form, conflict, labels: OPTIONAL_FIELDS }, { status });
}
