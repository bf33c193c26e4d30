import {
  actorOf,
  CourtClock,
  field,
  Form,
  formatCaseNumber,
  History,
  openForm,
  optionsOf,
  rebase,
  StaleVersion,
  valuesForEditing,
} from '#core';
import { injectable, redirect, type Request, type Result, Router, type Values, view } from '#mvc';
import { caseField } from '#scheduling';
import { type Annotation, docketIn, PRIORITIES } from './annotation';
import { AnnotationWriter } from './annotation-writer';
import { Annotations } from './annotations';

const FIELDS = {
  priority: field.required(field.record(PRIORITIES), 'Choose a priority').transform(({ id }) => id),
  comment: field.required(field.prose(1000), 'Write the annotation'),
};

@injectable()
export class AnnotationFormController {
  constructor(
    private readonly annotations: Annotations,
    private readonly writer: AnnotationWriter,
    private readonly history: History,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  blank(request: Request): Result {
    return page(openForm(request, { docket: request.params.docket ?? request.input('docket') }), 200);
  }

  async create(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const input = form.read({
      docket: field.required(caseField(this.clock.today()), 'Enter the case number'),
      ...FIELDS,
    });
    if (!input) return page(form, 422);
    const { docket, ...text } = input;
    try {
      await this.writer.add(actorOf(request), docket, text);
    } catch (error) {
      return page(form, form.absorb(error));
    }
    request.flash('success', 'The annotation is added. It shows wherever this case does.');
    return redirect(this.router.url('cases.show', { docket: formatCaseNumber(docket) }));
  }

  async filled(request: Request): Promise<Result> {
    const annotation = await this.annotations.get(request.id());
    return page(openForm(request, editable(annotation)), 200, await this.about(annotation));
  }

  async update(request: Request): Promise<Result> {
    const annotation = await this.annotations.get(request.id());
    const form = new Form(request.body);
    const text = form.read(FIELDS);
    if (!text) return page(form, 422, await this.about(annotation));
    try {
      const changed = await this.writer.edit(actorOf(request), annotation.id, form.version, text);
      request.flash(
        changed ? 'success' : 'info',
        changed ? 'The annotation is saved.' : 'Nothing was changed.',
      );
      return redirect(this.router.url('cases.show', { docket: docketIn(annotation) }));
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      const current = await this.annotations.get(annotation.id);
      const entries = await this.history.since('annotation', current.id, form.version);
      const conflict = { entries, contested: rebase(form, editable(current)) };
      return page(form, 409, { ...(await this.about(current)), conflict });
    }
  }

  private async about(annotation: Annotation): Promise<object> {
    return {
      annotation,
      docket: docketIn(annotation),
      history: await this.history.of('annotation', annotation.id),
    };
  }
}

function page(form: Form, status: number, more: object = {}): Result {
  return view({ form, priorities: optionsOf(PRIORITIES), ...more }, { template: 'annotations/form', status });
}

function editable({ priority, comment, version }: Annotation): Values {
  return valuesForEditing({ priority: String(priority), comment }, version);
}
