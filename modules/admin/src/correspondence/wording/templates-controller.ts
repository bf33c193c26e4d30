import { actorOf, Form, openForm, rebase, type Settings, StaleVersion, valuesForEditing } from '#core';
import { redirect, type Request, type Result, type Router, type Values, view } from '#mvc';
import { TEMPLATE_PARTS, TEMPLATES, templateSettings } from './mail-templates';
import { bodyField, subjectField } from './placeholders';

/** An emptied field takes the standard wording again. */
const fields = Object.fromEntries(
  TEMPLATE_PARTS.map(({ name, standard, vocabulary, isSubject }) => [
    name,
    (isSubject ? subjectField : bodyField)(vocabulary).transform((wording) => wording || standard),
  ]),
);

const labels = Object.fromEntries(TEMPLATE_PARTS.map(({ name, label }) => [name, label]));

export class TemplatesController {
  constructor(
    private readonly settings: Settings,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    return view({ form: openForm(request, await this.current()), templates: TEMPLATES });
  }

  async save(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const wordings = form.read(fields);
    if (!wordings) return view({ form, templates: TEMPLATES }, { status: 422 });
    try {
      await this.settings.save(actorOf(request), templateSettings, wordings, form.version);
      request.flash('success', 'The templates are saved.');
      return redirect(this.router.url('correspondence.templates'));
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      const conflict = { entries: [], contested: rebase(form, await this.current()), labels };
      return view({ form, templates: TEMPLATES, conflict }, { status: 409 });
    }
  }

  private async current(): Promise<Values> {
    const { values, version } = await this.settings.read(templateSettings);
    return valuesForEditing(values, version);
  }
}
