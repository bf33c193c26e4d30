import { AccountRecords, accountValues, actorOf, Form, openForm, type Person } from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router } from '#mvc';
import { AccountEditor } from './account-editor';
import { AccountForm } from './account-form';

@injectable()
export class InvitationController {
  constructor(
    private readonly forms: AccountForm,
    private readonly editor: AccountEditor,
    private readonly records: AccountRecords,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const person = await this.personOf(request);
    const values =
      person && accountValues(await this.records.detailsOf({ person, role: '', username: null }));
    return this.forms.page(openForm(request, values), { user: request.user }, 200);
  }

  async invite(request: Request): Promise<Result> {
    const person = await this.personOf(request);
    const subject = { user: request.user };
    const form = new Form(request.body);
    const details = await this.forms.read(form, subject);
    if (!details) return this.forms.page(form, subject, 422);
    try {
      const { id } = await this.editor.invite(actorOf(request), details, form.acceptedWarnings, person?.id);
      request.flash('success', `An invitation is on its way to ${details.email}.`);
      return redirect(this.router.url('accounts.show', { id }));
    } catch (error) {
      return this.forms.page(form, subject, form.absorb(error));
    }
  }

  private async personOf(request: Request): Promise<Person | undefined> {
    if (request.params.id === undefined) return undefined;
    const person = await this.records.findPerson(request.id());
    if (!person) throw new HttpError(404);
    return person;
  }
}
