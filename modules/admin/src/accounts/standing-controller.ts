import { type Account, actorOf, fullName } from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router } from '#mvc';
import { Standing } from './standing';

@injectable()
export class StandingController {
  constructor(
    private readonly standing: Standing,
    private readonly router: Router,
  ) {}

  async unlock(request: Request): Promise<Result> {
    return this.done(request, await this.standing.unlock(actorOf(request), request.id()), 'is unlocked');
  }

  async approve(request: Request): Promise<Result> {
    return this.done(request, await this.standing.approve(actorOf(request), request.id()), 'is approved');
  }

  async decideChambers(request: Request): Promise<Result> {
    const [judge, decision] = [request.input('judge'), request.input('decision')];
    if (!/^\d{1,9}$/.test(judge) || !['approved', 'declined'].includes(decision))
      throw new HttpError(422, 'Say which judge, and whether to approve or decline.');
    const approves = decision === 'approved';
    const account = await this.standing.decideChambers(
      actorOf(request),
      request.id(),
      Number(judge),
      approves,
    );
    return this.done(request, account, `has had its place in chambers ${decision}`);
  }

  async resend(request: Request): Promise<Result> {
    return this.done(
      request,
      await this.standing.resend(actorOf(request), request.id()),
      'has been sent a new link',
    );
  }

  async disable(request: Request): Promise<Result> {
    const account = await this.standing.disable(actorOf(request), request.id());
    const url = this.router.url('accounts.enable', { id: account.id });
    return this.done(request, account, 'is disabled', {
      label: 'Undo',
      url,
      post: { back: request.input('back') },
    });
  }

  async retire(request: Request): Promise<Result> {
    const account = await this.standing.retire(actorOf(request), request.id());
    return this.done(request, account, 'is disabled, and their name is no longer offered');
  }

  async enable(request: Request): Promise<Result> {
    return this.done(request, await this.standing.enable(actorOf(request), request.id()), 'is enabled');
  }

  async keep(request: Request): Promise<Result> {
    return this.done(request, await this.standing.keep(actorOf(request), request.id()), 'is kept');
  }

  async delete(request: Request): Promise<Result> {
    const { person } = await this.standing.delete(actorOf(request), request.id());
    request.flash('success', `The account of ${fullName(person)} is deleted.`);
    return redirect(this.router.url('accounts.list'));
  }

  private done(
    request: Request,
    account: Account,
    outcome: string,
    undo?: Parameters<Request['flash']>[2],
  ): Result {
    request.flash('success', `The account of ${fullName(account.person)} ${outcome}.`, undo);
    return redirect(request.input('back'), this.router.url('accounts.show', { id: account.id }));
  }
}
