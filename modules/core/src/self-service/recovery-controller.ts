import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { accountFields } from '../accounts/account-fields';
import { EvenPace } from '../authentication/even-pace';
import { absorbRefusal } from '../authentication/too-many-tries';
import { Form } from '../forms/form';
import { actorOf } from '../history/history-entry';
import { Recovery } from './recovery';

/** "Forgot your password" and "send the mail again" are one form: the account's state decides which mail helps. */
@injectable()
export class RecoveryController {
  constructor(
    private readonly recovery: Recovery,
    private readonly pace: EvenPace,
    private readonly router: Router,
  ) {}

  form(request: Request): Result {
    return this.page(request, new Form(), 200);
  }

  async send(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const input = form.read({ email: accountFields.email });
    if (!input) return this.page(request, form, 422);
    try {
      await this.pace.keep(() => this.recovery.request(actorOf(request), input.email));
    } catch (error) {
      return this.page(request, form, absorbRefusal(form, error));
    }
    return redirect(this.router.url('user.check-mail'));
  }

  sent(request: Request): Result {
    return view({ registered: request.input('after') === 'registering' });
  }

  private page(request: Request, form: Form, status: number): Result {
    const isResend = request.path === this.router.url('user.resend');
    return view({ form, isResend }, { template: 'user/request-password', status });
  }
}
