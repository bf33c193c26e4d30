import { Configuration, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { takePageWanted } from '../access/page-wanted';
import { Accounts } from '../accounts/accounts';
import { Form } from '../forms/form';
import { Registration } from '../self-service/registration';
import { Authentication } from './authentication';
import { countFailedTry, forgetFailedTries } from './failed-tries';
import { securitySettings } from './security-settings';

@injectable()
export class LoginController {
  constructor(
    private readonly authentication: Authentication,
    private readonly accounts: Accounts,
    private readonly registration: Registration,
    private readonly configuration: Configuration,
    private readonly router: Router,
  ) {}

  async form(): Promise<Result> {
    const needsSetup = !(await this.accounts.any());
    return view({ form: new Form(), needsSetup, mayRegister: this.registration.isOpen });
  }

  async signIn(request: Request): Promise<Result> {
    const identity = request.input('identity');
    const outcome = await this.authentication.signIn(request, identity, request.input('password'));
    const page = { form: new Form({ identity }), outcome, mayRegister: this.registration.isOpen };
    if (outcome === 'throttled') return view(page, { status: 429 });
    if (outcome === 'refused') {
      const { maxLoginFailures } = this.configuration.get(securitySettings);
      return view({ ...page, failedTries: countFailedTry(request), maxLoginFailures }, { status: 422 });
    }
    forgetFailedTries(request);
    if (outcome === 'needs code') return redirect(this.router.url('user.code'));
    return redirect(takePageWanted(request), this.router.url('home'));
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
