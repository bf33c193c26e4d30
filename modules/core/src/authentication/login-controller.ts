import { redirect, type Request, type Result, type Router, view } from '#mvc';
import { takePageWanted } from '../access/page-wanted';
import type { Accounts } from '../accounts/accounts';
import { Form } from '../forms/form';
import type { Registration } from '../self-service/registration';
import type { Authentication } from './authentication';

export class LoginController {
  constructor(
    private readonly authentication: Authentication,
    private readonly accounts: Accounts,
    private readonly registration: Registration,
    private readonly router: Router,
  ) {}

  async form(): Promise<Result> {
    const needsSetup = !(await this.accounts.any());
    return view({ form: new Form(), needsSetup, mayRegister: this.registration.isOpen });
  }

  async signIn(request: Request): Promise<Result> {
    const identity = request.input('identity');
    const outcome = await this.authentication.signIn(request, identity, request.input('password'));
    if (outcome === 'accepted') return redirect(takePageWanted(request), this.router.url('home'));
    if (outcome === 'needs code') return redirect(this.router.url('user.code'));
    return view(
      { form: new Form({ identity }), outcome, mayRegister: this.registration.isOpen },
      { status: outcome === 'throttled' ? 429 : 422 },
    );
  }

  confirmSignOut(request: Request): Result {
    return request.identity ? view() : redirect(this.router.url('login'));
  }

  async signOut(request: Request): Promise<Result> {
    await this.authentication.signOut(request);
    takePageWanted(request);
    return redirect(this.router.url('login'));
  }
}
