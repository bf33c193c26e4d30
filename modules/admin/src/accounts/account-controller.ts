import { type Accounts, type Database, mayManage, User } from '#core';
import { HttpError, redirect, type Request, type Result, type Router, view } from '#mvc';
import type { AccountSheet } from './account-sheet';

export class AccountController {
  constructor(
    private readonly accounts: Accounts,
    private readonly sheet: AccountSheet,
    private readonly database: Database,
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
    const user = await this.database.reader.findOneBy(User, { personId: request.id() });
    if (!user) throw new HttpError(404, 'This person has no account.');
    return redirect(this.router.url(route, { id: user.id }));
  }
}
