import { HttpError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { accountFields } from '../accounts/account-fields';
import { passwordFields, passwordsAgree } from '../accounts/password-fields';
import { Authentication } from '../authentication/authentication';
import { Form } from '../forms/form';
import { actorOf } from '../history/history-entry';
import { courtFields, timeZoneOptions } from '../settings/office-fields';
import { Setup } from './setup';

@injectable()
export class SetupController {
  constructor(
    private readonly setup: Setup,
    private readonly authentication: Authentication,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    await this.checkLink(request);
    return page(new Form());
  }

  async complete(request: Request): Promise<Result> {
    await this.checkLink(request);
    const form = new Form(request.body);
    const owner = {
      firstName: form.value('firstName'),
      lastName: form.value('lastName'),
      email: form.value('email'),
      username: form.value('username'),
    };
    const input = form.read({ ...courtFields, ...accountFields, ...passwordFields(owner) }, passwordsAgree);
    if (!input) return page(form, 422);

    const { courtName, timeZone, passwordAgain, ...administrator } = input;
    try {
      const userId = await this.setup.complete(actorOf(request), { courtName, timeZone }, administrator);
      await this.authentication.admit(request, userId);
    } catch (error) {
      return page(form, form.absorb(error));
    }
    request.flash('success', 'Your office is set up, and you are signed in as its administrator.');
    return redirect(this.router.url('home'));
  }

  private async checkLink(request: Request): Promise<void> {
    if (await this.setup.accepts(String(request.query.token))) return;
    throw new HttpError(
      404,
      'This is not a working setup link. One is printed when the server starts, until the office has a user.',
    );
  }
}

function page(form: Form, status = 200): Result {
  return view({ form, timeZones: timeZoneOptions(form.value('timeZone')) }, { status });
}
