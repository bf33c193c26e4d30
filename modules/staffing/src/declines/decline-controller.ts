import { field, Form, refusalOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { titleOf, whenOf } from '../engagements/particulars';
import { formVersionOf } from '../engagements/terms';
import { type Visit, Visits } from '../personal-page/visits';
import { Declining } from './declining';

const fields = {
  seen: field
    .several(field.text(100), 200)
    .refine((formVersions) => formVersions.length > 0, 'Tick the days that you can’t do'),
  reason: field.prose(500),
};

@injectable()
export class DeclineController {
  constructor(
    private readonly visits: Visits,
    private readonly declining: Declining,
    private readonly router: Router,
  ) {}

  async ask(request: Request): Promise<Result> {
    return this.page(await this.visits.open(request), request.id(), new Form(), 200);
  }

  async decline(request: Request): Promise<Result> {
    const visit = await this.visits.open(request);
    const form = new Form(request.body);
    const input = form.read(fields);
    if (!input) return this.page(visit, request.id(), form, 422);
    const refusal = await refusalOf(this.declining.decline(visit, request.id(), input.seen, input.reason));
    if (refusal) return this.page(visit, request.id(), form, 409, refusal);
    request.flash('success', 'You have declined, and the office has been told.');
    return redirect(this.router.url('personal-page', { token: visit.token }));
  }

  private async page(
    { interpreter, token }: Visit,
    id: number,
    form: Form,
    status: number,
    refusal?: string,
  ): Promise<Result> {
    const days = (await this.declining.choicesFor(interpreter, id)).map((event) => ({
      formVersion: formVersionOf(event),
      when: whenOf(event),
      title: titleOf(event),
      isTicked: status === 200 ? event.id === id : form.list('seen').includes(formVersionOf(event)),
    }));
    if (days.length === 0) return view({ token }, { template: 'personal-page/not-yours', status: 409 });
    return view({ token, form, days, refusal }, { status });
  }
}
