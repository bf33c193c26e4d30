import { injectable, redirect, type Request, type Result, Router, view, type ViewModel } from '#mvc';
import { Accounts } from '../accounts/accounts';
import { Authentication } from '../authentication/authentication';
import { absorbRefusal } from '../authentication/too-many-tries';
import { StaleVersion } from '../database/unit-of-work';
import { openForm } from '../forms/drafts';
import { rebase } from '../forms/editing';
import { Form } from '../forms/form';
import { History } from '../history/history';
import { actorOf } from '../history/history-entry';
import { Profile } from './profile';
import { ProfileForm } from './profile-form';

@injectable()
export class ProfileController {
  constructor(
    private readonly accounts: Accounts,
    private readonly profile: Profile,
    private readonly forms: ProfileForm,
    private readonly authentication: Authentication,
    private readonly history: History,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const account = await this.accounts.get(request.user.id);
    return this.forms.page(openForm(request, await this.forms.valuesOf(account)), account, 200);
  }

  async save(request: Request): Promise<Result> {
    const account = await this.accounts.get(request.user.id);
    const form = new Form(request.body);
    const change = await this.forms.read(form, account);
    if (!change) return this.forms.page(form, account, 422);
    try {
      await this.profile.save(actorOf(request), account, form.version, change);
    } catch (error) {
      if (error instanceof StaleVersion) return this.conflict(form, account.id);
      return this.forms.page(form, account, absorbRefusal(form, error));
    }
    if (change.password) await this.authentication.startSession(request, account.id);
    const more = change.password ? ' You have a new password, and are signed out everywhere else.' : '';
    request.flash('success', `Your profile is saved.${more}`);
    return redirect(this.router.url('user.profile'));
  }

  /** Fills the user's menu. */
  fill(): ViewModel {
    return view({}, { template: 'user/menu' });
  }

  private async conflict(form: Form, id: number): Promise<Result> {
    const account = await this.accounts.get(id);
    const entries = await this.history.since('user', id, form.version);
    const contested = rebase(form, await this.forms.valuesOf(account));
    return this.forms.page(form, account, 409, { entries, contested });
  }
}
