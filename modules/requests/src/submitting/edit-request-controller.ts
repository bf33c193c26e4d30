import { actorOf, Form, History, openForm, rebase, StaleVersion, valuesForEditing } from '#core';
import { injectable, redirect, type Request, type Result, Router, type Values, view } from '#mvc';
import type { Deadline } from '../deadline/deadline';
import { isLate } from '../deadline/deadlines';
import type { StoredRequest } from '../records/request-records';
import { RequestForms } from './request-forms';
import { valuesOf } from './request-values';
import { RequestWriter } from './request-writer';
import { Requesters } from './requesters';

@injectable()
export class EditRequestController {
  constructor(
    private readonly forms: RequestForms,
    private readonly requesters: Requesters,
    private readonly writer: RequestWriter,
    private readonly history: History,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const stored = await this.requesters.managedRequestIn(request);
    const sheet = await this.forms.sheetFor(request, stored);
    const refusal = whyClosed(stored, sheet.deadline);
    if (refusal) return view({ ...stored, refusal }, { template: 'requests/closed', status: 403 });
    return this.forms.page(openForm(request, editable(stored)), sheet, 200);
  }

  async update(request: Request): Promise<Result> {
    const stored = await this.requesters.managedRequestIn(request);
    const { id, version } = stored.row;
    const sheet = await this.forms.sheetFor(request, stored);
    const form = new Form(request.body);
    form.refuse({ date: whyClosed(stored, sheet.deadline) });
    if (form.errors.size > 0) return this.forms.page(form, sheet, 403);
    if (form.version !== version) return this.conflict(request, form);

    const [details] = this.forms.read(form, sheet);
    if (!details) return this.forms.page(form, sheet, 422);
    try {
      const changed = await this.writer.change(actorOf(request), sheet.requester.person, stored.row, details);
      request.flash(
        changed ? 'success' : 'info',
        changed ? 'Your changes have been sent.' : 'Nothing was changed.',
      );
      return redirect(this.router.url('requests.show', { id }));
    } catch (error) {
      return error instanceof StaleVersion
        ? this.conflict(request, form)
        : this.forms.refusal(form, sheet, error);
    }
  }

  private async conflict(request: Request, form: Form): Promise<Result> {
    const stored = await this.requesters.managedRequestIn(request);
    const entries = await this.history.since('request', stored.row.id, form.version);
    const conflict = { entries, contested: rebase(form, editable(stored)) };
    return this.forms.page(form, await this.forms.sheetFor(request, stored), 409, { conflict });
  }
}

function whyClosed(stored: StoredRequest, deadline: Deadline): string | false {
  if (!stored.status.isLive)
    return `This request can no longer be changed. Its status is “${stored.status.label}”`;
  return (
    isLate(stored, deadline) && `It is too late to change this request online. Please ${deadline.phoneUs}`
  );
}

function editable({ details, row }: StoredRequest): Values {
  return valuesForEditing(valuesOf(details), row.version);
}
