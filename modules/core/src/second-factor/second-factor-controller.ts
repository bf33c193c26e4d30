import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { takePageWanted } from '../access/page-wanted';
import { type Account, Accounts } from '../accounts/accounts';
import { Authentication } from '../authentication/authentication';
import { PasswordCheck } from '../authentication/password-check';
import { absorbRefusal } from '../authentication/too-many-tries';
import { Form } from '../forms/form';
import { actorOf } from '../history/history-entry';
import { enrolmentPicture, isSecret, newSecret } from './codes';
import { SecondFactorRule } from './second-factor-rule';
import { SecondFactors } from './second-factors';

@injectable()
export class SecondFactorController {
  constructor(
    private readonly accounts: Accounts,
    private readonly secondFactors: SecondFactors,
    private readonly rule: SecondFactorRule,
    private readonly passwordCheck: PasswordCheck,
    private readonly authentication: Authentication,
    private readonly router: Router,
  ) {}

  show(request: Request): Promise<Result> {
    return this.page(request, new Form(), 200);
  }

  turnOn(request: Request): Promise<Result> {
    return this.withPassword(request, async (account) => {
      const secret = secretOf(request);
      const codes = await this.secondFactors.turnOn(
        actorOf(request),
        account,
        secret,
        request.input('token'),
      );
      await this.authentication.startSession(request, account.id);
      return this.codesPage(request, codes);
    });
  }

  renewCodes(request: Request): Promise<Result> {
    return this.withPassword(request, async (account) =>
      this.codesPage(request, await this.secondFactors.renewRecoveryCodes(actorOf(request), account)),
    );
  }

  /** Someone who must have one may still do this, to move to a new phone. The rule then holds them until they have. */
  turnOff(request: Request): Promise<Result> {
    return this.withPassword(request, async (account) => {
      await this.secondFactors.turnOff(actorOf(request), account);
      await this.authentication.startSession(request, account.id);
      request.flash('success', 'Two-step sign-in is off. Remove this site from your authenticator app.');
      return redirect(this.router.url('user.second-factor'));
    });
  }

  private async withPassword(request: Request, act: (account: Account) => Promise<Result>): Promise<Result> {
    const account = await this.accounts.get(request.user.id);
    try {
      await this.passwordCheck.insist(actorOf(request), account, request.input('currentPassword'));
      return await act(account);
    } catch (error) {
      const form = new Form();
      return this.page(request, form, absorbRefusal(form, error));
    }
  }

  /** The answer to the POST itself, since a redirect would need the codes to be stored. */
  private codesPage(request: Request, codes: readonly string[]): Result {
    if (codes.length === 0) return redirect(this.router.url('user.second-factor'));
    const wanted = takePageWanted(request);
    const next = /^\/\w/.test(wanted ?? '') ? wanted : this.router.url('home');
    return view({ codes, next }, { template: 'user/recovery-codes' });
  }

  private async page(request: Request, form: Form, status: number): Promise<Result> {
    const { id, person, username } = await this.accounts.get(request.user.id);
    const isRequired = await this.rule.appliesTo(request.user);
    const codesLeft = await this.secondFactors.recoveryCodesLeft(id);
    if (codesLeft !== undefined)
      return view({ form, isRequired, codesLeft }, { template: 'user/second-factor', status });

    const secret = secretOf(request);
    const picture = await enrolmentPicture(secret, person.email || (username ?? ''));
    return view({ form, isRequired, secret, picture }, { template: 'user/second-factor-setup', status });
  }
}

/** The form carries the secret until a code has proved that the app holds it too. */
function secretOf(request: Request): string {
  const sent = request.method === 'POST' ? request.input('secret') : '';
  return isSecret(sent) ? sent : newSecret();
}
