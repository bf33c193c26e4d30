import { type DispatchError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { AccountLinks, DeadLink } from '../accounts/account-links';
import type { Account } from '../accounts/accounts';
import { passwordFields, passwordsAgree } from '../accounts/password-fields';
import { Authentication } from '../authentication/authentication';
import { Form } from '../forms/form';
import { actorOf } from '../history/history-entry';
import { AddressChange } from './address-change';
import { Admission } from './admission';
import { Recovery } from './recovery';

/** The pages that mailed links open. The token alone chooses the account, and only a POST spends it. */
@injectable()
export class LinkController {
  constructor(
    private readonly links: AccountLinks,
    private readonly admission: Admission,
    private readonly recovery: Recovery,
    private readonly addressChange: AddressChange,
    private readonly authentication: Authentication,
    private readonly router: Router,
  ) {}

  async activationForm(request: Request): Promise<Result> {
    return view({ form: new Form(), ...(await this.links.open('activation', tokenOf(request))) });
  }

  async activate(request: Request): Promise<Result> {
    const { account } = await this.links.open('activation', tokenOf(request));
    const form = new Form(request.body);
    const password = chosenPassword(form, account);
    if (!password) return view({ form, account }, { status: 422 });

    const { awaitsApproval, person } = await this.admission.activate(
      actorOf(request),
      tokenOf(request),
      password,
    );
    if (awaitsApproval) return redirect(this.router.url('user.awaiting-approval'));
    await this.authentication.signIn(request, person.email, password);
    request.flash('success', 'Your account is ready.');
    return redirect(this.router.url('home'));
  }

  awaitingApproval(): Result {
    return view();
  }

  async resetForm(request: Request): Promise<Result> {
    return view({ form: new Form(), ...(await this.links.open('reset', tokenOf(request))) });
  }

  async reset(request: Request): Promise<Result> {
    const { account } = await this.links.open('reset', tokenOf(request));
    const form = new Form(request.body);
    const password = chosenPassword(form, account);
    if (!password) return view({ form, account }, { status: 422 });

    await this.recovery.reset(actorOf(request), tokenOf(request), password);
    if (account.awaitsApproval) return redirect(this.router.url('user.awaiting-approval'));
    await request.session.renew();
    if (account.lockedAt)
      request.flash(
        'warning',
        'Your password is changed, but the account is still locked. Ask the office to unlock it.',
      );
    else request.flash('success', 'Your password is changed. Sign in with the new one.');
    return redirect(this.router.url('login'));
  }

  async addressForm(request: Request): Promise<Result> {
    return view(await this.links.open('address', tokenOf(request)));
  }

  async confirmAddress(request: Request): Promise<Result> {
    const email = await this.addressChange.confirm(actorOf(request), tokenOf(request));
    request.flash('success', `Your e-mail address is now ${email}.`);
    return redirect(this.router.url(request.identity ? 'user.profile' : 'login'));
  }

  /** A link that the predecessor mailed. Its tokens are not imported. */
  former(): Result {
    throw new DeadLink();
  }

  /** Listens to the error event. */
  onError({ error }: DispatchError): Result | undefined {
    return error instanceof DeadLink ? view({}, { template: 'user/dead-link', status: 404 }) : undefined;
  }
}

function tokenOf(request: Request): string {
  return request.params.token ?? '';
}

function chosenPassword(form: Form, { person, username }: Account): string | undefined {
  return form.read(passwordFields({ ...person, username }), passwordsAgree)?.password;
}
