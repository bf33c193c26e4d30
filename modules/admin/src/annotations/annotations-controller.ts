import { actorOf, CourtClock, field, Form, optionsOf, pageOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { caseField } from '#scheduling';
import { docketIn, PRIORITIES } from './annotation';
import { AnnotationWriter } from './annotation-writer';
import { Annotations } from './annotations';

@injectable()
export class AnnotationsController {
  constructor(
    private readonly annotations: Annotations,
    private readonly writer: AnnotationWriter,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async list(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const filter = form.read({
      docket: caseField(this.clock.today()),
      priority: field.record(PRIORITIES),
      words: field.text(200),
    });
    const found = filter ? await this.annotations.matching(filter) : [];
    const page = await pageOf(request, found.length, ({ skip, take }) => found.slice(skip, skip + take));
    return view({ form, page, priorities: optionsOf(PRIORITIES) }, { status: filter ? 200 : 422 });
  }

  async delete(request: Request): Promise<Result> {
    const annotation = await this.writer.setDeleted(actorOf(request), request.id(), true);
    const url = this.router.url('annotations.restore', { id: annotation.id });
    request.flash('success', 'The annotation is deleted.', { label: 'Undo', url, post: {} });
    return redirect(this.router.url('cases.show', { docket: docketIn(annotation) }));
  }

  async restore(request: Request): Promise<Result> {
    const annotation = await this.writer.setDeleted(actorOf(request), request.id(), false);
    request.flash('success', 'The annotation is back.');
    return redirect(this.router.url('cases.show', { docket: docketIn(annotation) }));
  }
}
