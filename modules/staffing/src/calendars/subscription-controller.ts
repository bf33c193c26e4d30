import { actorOf, Links } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { OfficeFeeds } from './office-feeds';

@injectable()
export class SubscriptionController {
  constructor(
    private readonly feeds: OfficeFeeds,
    private readonly links: Links,
    private readonly router: Router,
  ) {}

  show(): Promise<Result> {
    return this.page();
  }

  /** It answers with the page, since a redirect would have to keep the address in the session. */
  async issue(request: Request): Promise<Result> {
    const key = await this.feeds.issue(actorOf(request), request.user.id);
    return this.page(this.links.to('calendars.office-feed', { key }));
  }

  revokeOwn(request: Request): Promise<Result> {
    return this.revoke(request, request.user.id);
  }

  revokeAnothers(request: Request): Promise<Result> {
    return this.revoke(request, request.id());
  }

  private async revoke(request: Request, userId: number): Promise<Result> {
    await this.feeds.revoke(actorOf(request), userId);
    request.flash('success', 'That calendar address no longer works.');
    return redirect(this.router.url('calendars.subscription'));
  }

  private async page(address?: string): Promise<Result> {
    return view({ address, subscriptions: await this.feeds.all() });
  }
}
