import { actorOf, type Settings } from '#core';
import { redirect, type Request, type Result, type Router, view } from '#mvc';
import type { PublicRoster } from './public-roster';
import { rosterSettings } from './roster-settings';

export class PublishingController {
  constructor(
    private readonly roster: PublicRoster,
    private readonly settings: Settings,
    private readonly router: Router,
  ) {}

  async show(): Promise<Result> {
    const { values } = await this.settings.read(rosterSettings);
    return view({ isPublished: values.publicRoster, interpreters: await this.roster.all() });
  }

  /** The button names the state that it wants, so a stale page can undo nothing by accident. */
  async save(request: Request): Promise<Result> {
    const publicRoster = request.input('publish') === 'yes';
    await this.settings.save(actorOf(request), rosterSettings, { publicRoster });
    request.flash('success', publicRoster ? 'The roster is now public.' : 'The roster is no longer public.');
    return redirect(this.router.url('public-roster.settings'));
  }
}
