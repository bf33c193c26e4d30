import {
  type Account,
  Accounts,
  actorOf,
  Form,
  History,
  mayManage,
  openForm,
  rebase,
  StaleVersion,
} from '#core';
import { AccessDenied, injectable, redirect, type Request, type Result, Router } from '#mvc';
import { AccountEditor } from './account-editor';
import { AccountForm } from './account-form';

@injectable()
export class EditAccountController {
  constructor(
    private readonly accounts: Accounts,
    private readonly forms: AccountForm,
    private readonly editor: AccountEditor,
    private readonly history: History,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const account = await this.accountOf(request);
    const form = openForm(request, await this.forms.valuesOf(account));
    return this.forms.page(form, { user: request.user, account }, 200);
  }

  async update(request: Request): Promise<Result> {
    const subject = { user: request.user, account: await this.accountOf(request) };
    const { id } = subject.account;
    const form = new Form(request.body);
    const details = await this.forms.read(form, subject);
    if (!details) return this.forms.page(form, subject, 422);
    try {
      const edited = { id, version: form.version };
      const saved = await this.editor.update(actorOf(request), edited, details, form.acceptedWarnings);
      request.flash(saved ? 'success' : 'info', saved ? 'The account is saved.' : 'Nothing was changed.');
      return redirect(this.router.url('accounts.show', { id }));
    } catch (error) {
      if (error instanceof StaleVersion) return this.conflict(request, form);
      return this.forms.page(form, subject, form.absorb(error));
    }
  }

  private async conflict(request: Request, form: Form): Promise<Result> {
    const account = await this.accountOf(request);
    const entries = await this.history.since('user', account.id, form.version);
    const contested = rebase(form, await this.forms.valuesOf(account));
    return this.forms.page(form, { user: request.user, account }, 409, { entries, contested });
  }

  private async accountOf(request: Request): Promise<Account> {
    const account = await this.accounts.get(request.id());
    if (!mayManage(request.user, account)) throw new AccessDenied();
    return account;
  }
}
