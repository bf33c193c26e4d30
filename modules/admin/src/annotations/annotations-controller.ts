import { actorOf, caseField, type CourtClock, field, Form, optionsOf, pageOf } from '#core';
import { redirect, type Request, type Result, type Router, view } from '#mvc';
import { docketIn, PRIORITIES } from './annotation';
import type { AnnotationWriter } from './annotation-writer';
import type { Annotations } from './annotations';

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
