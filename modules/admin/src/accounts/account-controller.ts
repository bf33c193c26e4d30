import { Accounts, mayManage } from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { AccountSheet } from './account-sheet';

@injectable()
export class AccountController {
  constructor(
    private readonly accounts: Accounts,
    private readonly sheet: AccountSheet,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    const account = await this.accounts.get(request.id());
    return view({ ...(await this.sheet.of(account)), manageable: mayManage(request.user, account) });
  }

  ofPerson(request: Request): Promise<Result> {
    return this.byPerson(request, 'accounts.show');
  }

  editOfPerson(request: Request): Promise<Result> {
    return this.byPerson(request, 'accounts.edit');
  }

  private async byPerson(request: Request, route: string): Promise<Result> {
    const id = await this.accounts.idOfPerson(request.id());
    if (!id) throw new HttpError(404, 'This person has no account.');
    return redirect(this.router.url(route, { id }));
  }
}
