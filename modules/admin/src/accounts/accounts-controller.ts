import {
  type AccountManager,
  type Accounts,
  actorOf,
  fold,
  Form,
  fullName,
  mayManage,
  pageOf,
  stateOf,
} from '#core';
import { AccessDenied, HttpError, redirect, type Request, type Result, type Router, view } from '#mvc';

export class AccountsController {
  constructor(
    private readonly accounts: Accounts,
    private readonly manager: AccountManager,
    private readonly router: Router,
  ) {}

  async list(request: Request): Promise<Result> {
    const words = fold(request.input('q')).split(' ');
    const matching = (await this.accounts.all())
      .map((account) => ({
        ...account,
        state: stateOf(account),
        manageable: mayManage(request.user, account),
      }))
      .filter(({ person, username, role, state }) => {
        const text = fold([fullName(person), person.email, username, role, state].join(' '));
        return words.every((word) => text.includes(word));
      })
      .sort((a, b) => Number(b.state === 'locked') - Number(a.state === 'locked'));
    const page = await pageOf(request, matching.length, ({ skip, take }) =>
      matching.slice(skip, skip + take),
    );
    return view({ form: new Form(request.query), page });
  }

  async unlock(request: Request): Promise<Result> {
    const account = await this.accounts.find(request.id());
    if (!account) throw new HttpError(404);
    if (!mayManage(request.user, account)) throw new AccessDenied();
    await this.manager.unlock(actorOf(request), account.id);
    request.flash('success', `The account of ${fullName(account.person)} is unlocked.`);
    return redirect(this.router.url('accounts.list'));
  }
}
