import { actorOf, counted, Form, openForm } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { RequestForms } from './request-forms';
import { valuesToBegin, valuesToRepeat } from './request-values';
import { RequestWriter } from './request-writer';
import { Requesters } from './requesters';

@injectable()
export class NewRequestController {
  constructor(
    private readonly forms: RequestForms,
    private readonly requesters: Requesters,
    private readonly writer: RequestWriter,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const sheet = await this.forms.sheetFor(request);
    return this.forms.page(openForm(request, valuesToBegin(sheet.requester, sheet.choices)), sheet, 200);
  }

  async repeat(request: Request): Promise<Result> {
    const { details } = await this.requesters.requestIn(request);
    return this.forms.page(
      openForm(request, valuesToRepeat(details)),
      await this.forms.sheetFor(request),
      200,
    );
  }

  async create(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const sheet = await this.forms.sheetFor(request);
    const requests = this.forms.read(form, sheet);
    if (requests.length === 0) return this.forms.page(form, sheet, 422);
    try {
      const [first, second] = await this.writer.create(actorOf(request), sheet.requester.person, requests);
      const sent = second
        ? `Your ${counted(requests.length, 'request')} have been sent, one for each date.`
        : 'Your request has been sent.';
      request.flash('success', `${sent} You will get an e-mail when the office has answered.`);
      return redirect(
        second ? this.router.url('requests.list') : this.router.url('requests.show', { id: first?.row.id }),
      );
    } catch (error) {
      return this.forms.refusal(form, sheet, error);
    }
  }
}
