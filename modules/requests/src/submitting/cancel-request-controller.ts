import { actorOf, Catalog, field, Form, openForm, optionsOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { Deadlines, isLate, refuseIfOver } from '../deadline/deadlines';
import type { StoredRequest } from '../records/request-records';
import { RequestWriter } from './request-writer';
import { Requesters } from './requesters';

@injectable()
export class CancelRequestController {
  constructor(
    private readonly requesters: Requesters,
    private readonly writer: RequestWriter,
    private readonly deadlines: Deadlines,
    private readonly catalog: Catalog,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const stored = await this.requesters.managedRequestIn(request);
    return stored.status.isLive ? this.page(openForm(request), stored, 200) : this.done(request, false);
  }

  async cancel(request: Request): Promise<Result> {
    const stored = await this.requesters.managedRequestIn(request);
    const form = new Form(request.body);
    const reasons = (await this.catalog.lists()).cancellationReasons.offered();
    const told = form.read({ reason: field.record(reasons), note: field.prose(500) });
    if (!told) return this.page(form, stored, 422);
    return this.done(request, await this.writer.cancel(actorOf(request), stored.row.id, told));
  }

  private async page(form: Form, stored: StoredRequest, status: number): Promise<Result> {
    const deadline = await this.deadlines.current();
    refuseIfOver(stored, deadline);
    const reasons = optionsOf((await this.catalog.lists()).cancellationReasons.offered());
    return view({ ...stored, form, reasons, deadline, late: isLate(stored, deadline) }, { status });
  }

  private done(request: Request, cancelled: boolean): Result {
    if (cancelled) request.flash('success', 'The request is cancelled, and the office has been told.');
    else request.flash('info', 'This request is no longer open, so there was nothing to cancel.');
    return redirect(this.router.url('requests.show', { id: request.id() }));
  }
}
