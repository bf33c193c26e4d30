import { actorOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { LinkDesk } from './link-desk';
import { PersonalLinks } from './personal-links';

@injectable()
export class LinksController {
  constructor(
    private readonly desk: LinkDesk,
    private readonly links: PersonalLinks,
    private readonly router: Router,
  ) {}

  async mail(request: Request): Promise<Result> {
    const address = await this.desk.mail(actorOf(request), await this.desk.interpreter(request.id()));
    request.flash('success', `A link is on its way to ${address}.`);
    return this.backToRecord(request);
  }

  /** It answers with the page itself, since a redirect would have to store the link on the way. */
  async show(request: Request): Promise<Result> {
    const interpreter = await this.desk.interpreter(request.id());
    return view({ interpreter, url: await this.desk.handOut(actorOf(request), interpreter) });
  }

  async revoke(request: Request): Promise<Result> {
    const { id, name } = await this.desk.interpreter(request.id());
    await this.links.revoke(actorOf(request), id);
    request.flash(
      'success',
      `All links to ${name}’s page and calendar are revoked. The next mail brings a new one.`,
    );
    return this.backToRecord(request);
  }

  private backToRecord(request: Request): Result {
    return redirect(this.router.url('interpreters.show', { id: request.id() }));
  }
}
